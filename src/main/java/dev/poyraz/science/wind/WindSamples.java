package dev.poyraz.science.wind;

import dev.poyraz.science.Checkpoint;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The wind of a typical year as weighted samples: records, or the cells of a frequency table. The weights sum to 1, and the
 * directions are all NaN if there are none. The arrays are not copied.
 */
public final class WindSamples {
    /** Below this a vane shows nothing. */
    public static final double CALM_MS = 0.5;

    private static final int PREVAILING_WIDTH_DEG = 60;

    public final double[] speedsMs;
    public final double[] directionsDeg;
    public final double[] densities;
    public final double[] weights;

    public WindSamples(double[] speedsMs, double[] directionsDeg, double[] densities, double[] weights) {
        this.speedsMs = speedsMs;
        this.directionsDeg = directionsDeg;
        this.densities = densities;
        this.weights = weights;
    }

    public int size() {
        return speedsMs.length;
    }

    public boolean isCalm(int sample) {
        return speedsMs[sample] < CALM_MS;
    }

    public boolean hasDirections() {
        return size() > 0 && !Double.isNaN(directionsDeg[0]);
    }

    public double powerDensityWM2(int sample) {
        return 0.5 * densities[sample] * speedsMs[sample] * speedsMs[sample] * speedsMs[sample];
    }

    /** The weighted sum, which over all samples is the annual mean. */
    public double sum(IntToDoubleFunction value) {
        Checkpoint.pass();
        double sum = 0;
        for (int sample = 0; sample < weights.length; sample++) {
            sum += weights[sample] * value.applyAsDouble(sample);
        }
        return sum;
    }

    /** Some of the samples, with their weights as they are. */
    public WindSamples only(int[] samples) {
        Checkpoint.pass();
        return new WindSamples(
                pick(speedsMs, samples),
                pick(directionsDeg, samples),
                pick(densities, samples),
                pick(weights, samples));
    }

    /** The places of the samples in each sector. Calms are in none. */
    public List<int[]> bySector(int sectors) {
        List<IntStream.Builder> places =
                Stream.generate(IntStream::builder).limit(sectors).toList();
        for (int sample = 0; sample < size(); sample++) {
            if (!isCalm(sample) && hasDirections()) {
                places.get(Bearings.sector(directionsDeg[sample], sectors)).add(sample);
            }
        }
        return places.stream().map(sector -> sector.build().toArray()).toList();
    }

    /** The mean direction within the 60° from which the wind blows most often; NaN without directions. */
    public double prevailingDeg() {
        double[] shares = bySector(360).stream()
                .mapToDouble(samples -> Arrays.stream(samples)
                        .mapToDouble(sample -> weights[sample])
                        .sum())
                .toArray();
        double most = 0;
        double prevailing = Double.NaN;
        for (int from = 0; from < 360; from++) {
            double share = 0;
            double moment = 0;
            for (int degree = from; degree < from + PREVAILING_WIDTH_DEG; degree++) {
                share += shares[degree % 360];
                moment += degree * shares[degree % 360];
            }
            if (share > most) {
                most = share;
                prevailing = moment / share % 360;
            }
        }
        return prevailing;
    }

    private static double[] pick(double[] values, int[] samples) {
        double[] picked = new double[samples.length];
        Arrays.setAll(picked, place -> values[samples[place]]);
        return picked;
    }
}
