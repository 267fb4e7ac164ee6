package dev.poyraz.science.pair;

import dev.poyraz.science.Checkpoint;
import dev.poyraz.science.wind.Bearings;
import dev.poyraz.science.wind.WindSamples;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sum of weight × min(g(direction - bearing) P, peak) at each whole bearing. Samples are binned once: by direction,
 * shared between the two nearest nodes, and by the gain at which they reach the peak. The bearings then visit only the bins.
 */
public final class PairSweep {
    public static final int BEARINGS = 360;

    private static final int LEVELS = 32;

    private final PairGain gain;
    private final double peakKw;
    private final int nodesInDegree;
    private final double[] gains;
    private final double levelsInGain;

    public PairSweep(PairGain gain, double peakKw) {
        this(gain, peakKw, 4);
    }

    private PairSweep(PairGain gain, double peakKw, int nodesInDegree) {
        this.gain = gain;
        this.peakKw = peakKw;
        this.nodesInDegree = nodesInDegree;
        gains = IntStream.range(0, BEARINGS * nodesInDegree)
                .mapToDouble(node -> gain.at((double) node / nodesInDegree))
                .toArray();
        levelsInGain = LEVELS / Math.max(1e-6, Arrays.stream(gains).max().orElseThrow() - 1);
    }

    /** With nodes a degree apart, for the many sweeps of a bootstrap. */
    PairSweep coarse() {
        return new PairSweep(gain, peakKw, 1);
    }

    /** The power of one turbine of the pair. The samples must have directions. */
    public double[] pairedKw(WindSamples wind, double[] aloneKw) {
        Checkpoint.pass();
        int nodes = gains.length;
        double[][] powers = new double[nodes][LEVELS + 1];
        double[][] weights = new double[nodes][LEVELS + 1];

        for (int sample = 0; sample < aloneKw.length; sample++) {
            double power = aloneKw[sample];
            double weight = wind.weights[sample];
            double position = wind.directionsDeg[sample] * nodesInDegree;

            int level = power > 0 ? (int) Math.min(LEVELS, (peakKw / power - 1) * levelsInGain) : LEVELS;
            int left = (int) position % nodes;
            int right = left + 1 == nodes ? 0 : left + 1;
            double toRight = weight * (position - (int) position);
            weights[left][level] += weight - toRight;
            powers[left][level] += (weight - toRight) * power;
            weights[right][level] += toRight;
            powers[right][level] += toRight * power;
        }
        double[] paired = new double[BEARINGS];

        int[] capped = Arrays.stream(gains)
                .mapToInt(each -> (int) Math.max(0, Math.min(LEVELS, Math.ceil((each - 1) * levelsInGain))))
                .toArray();
        for (int node = 0; node < nodes; node++) {
            addNode(node, powers[node], weights[node], capped, paired);
        }
        return paired;
    }

    /**
     * The same by the published method: each sector's mean gain scales the curve, whose power in the wind of all
     * directions is weighted by the sector's share of the time. The first sector is centred on phi = 0.
     */
    public double[] sectorWeightedKw(WindSamples wind, double[] aloneKw, int sectors) {
        double width = 360.0 / sectors;
        double[] bySector = IntStream.range(0, sectors)
                .mapToDouble(sector -> gain.meanOver((sector - 0.5) * width, width))
                .map(mean -> wind.sum(sample -> Math.min(mean * aloneKw[sample], peakKw)))
                .toArray();
        double[] shares = new double[gains.length];
        for (int sample = 0; sample < wind.size(); sample++) {
            shares[(int) (wind.directionsDeg[sample] * nodesInDegree) % shares.length] += wind.weights[sample];
        }

        return IntStream.range(0, BEARINGS)
                .mapToDouble(bearing -> IntStream.range(0, shares.length)
                        .mapToDouble(node -> shares[node]
                                * bySector[Bearings.sector((node + 0.5) / nodesInDegree - bearing, sectors)])
                        .sum())
                .toArray();
    }

    /** The levels below a gain's own are at the peak, and the others follow the gain. */
    private void addNode(int node, double[] powers, double[] weights, int[] capped, double[] paired) {
        double[] atPeak = new double[LEVELS + 1];
        double[] following = powers.clone();
        for (int level = 1; level <= LEVELS; level++) {
            atPeak[level] = atPeak[level - 1] + peakKw * weights[level - 1];
            following[LEVELS - level] += following[LEVELS - level + 1];
        }
        int phi = node;
        for (int bearing = 0; bearing < BEARINGS; bearing++) {
            paired[bearing] += gains[phi] * following[capped[phi]] + atPeak[capped[phi]];
            phi += phi < nodesInDegree ? gains.length - nodesInDegree : -nodesInDegree;
        }
    }
}
