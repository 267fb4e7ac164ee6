package dev.poyraz.science.pair;

import dev.poyraz.science.Checkpoint;
import dev.poyraz.science.wind.Bearings;
import dev.poyraz.science.wind.WindSamples;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * 95% intervals from a block bootstrap. Blocks are drawn within their calendar month, so each draw is a year with all its
 * seasons. A month of n blocks gives n - 1, since n would understate its variance (Rao and Wu, 1988).
 *
 * @param gainLow of the gain at the best bearing
 * @param bearings in which the best one lies, among those within 90° of it
 * @param turnedRoundShare of the draws whose best bearing lies in the other half of the circle
 */
public record SweepInterval(double gainLow, double gainHigh, BearingGains.Arc bearings, double turnedRoundShare) {
    private static final int DRAWS = 1000;
    private static final int FEWEST_DRAWN = 6;

    private static final class Block {
        final double weight;
        final double aloneKw;
        final double[] pairedKw;

        Block(PairSweep sweep, WindSamples wind, double[] powers) {
            weight = wind.sum(sample -> 1);
            aloneKw = wind.sum(sample -> powers[sample]);
            pairedKw = sweep.pairedKw(wind, powers);
        }
    }

    /** Each month is a list of blocks, and each block the places of its samples. Empty if the blocks are too few. */
    public static Optional<SweepInterval> of(
            PairSweep sweep, WindSamples wind, double[] aloneKw, Collection<List<int[]>> months, int best) {
        // A month of one block shows no variance, so many such would make the interval too narrow.
        if (months.stream().mapToInt(blocks -> blocks.size() - 1).sum() < FEWEST_DRAWN
                || 3 * months.stream().filter(blocks -> blocks.size() == 1).count() > months.size()) {
            return Optional.empty();
        }
        PairSweep coarse = sweep.coarse();
        List<List<Block>> summed = months.stream()
                .map(blocks -> blocks.stream()
                        .map(samples -> new Block(
                                coarse,
                                wind.only(samples),
                                Arrays.stream(samples)
                                        .mapToDouble(sample -> aloneKw[sample])
                                        .toArray()))
                        .toList())
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        List<BearingGains> draws = Stream.generate(() -> draw(summed, random))
                .limit(DRAWS)
                .flatMap(Optional::stream)
                .toList();
        if (draws.size() < DRAWS / 2) {
            return Optional.empty();
        }
        double[] gains = draws.stream().mapToDouble(draw -> draw.at(best)).toArray();
        double[] turns = draws.stream()
                .mapToDouble(draw -> IntStream.rangeClosed(-90, 90)
                        .boxed()
                        .max(Comparator.comparingDouble(turn -> draw.at(best + turn)))
                        .orElseThrow())
                .toArray();
        Percentile percentile = new Percentile();
        return Optional.of(new SweepInterval(
                percentile.evaluate(gains, 2.5),
                percentile.evaluate(gains, 97.5),
                new BearingGains.Arc((int) Bearings.turned(best, Math.floor(percentile.evaluate(turns, 2.5))), (int)
                        Bearings.turned(best, Math.ceil(percentile.evaluate(turns, 97.5)))),
                (double) draws.stream()
                                .filter(draw -> Math.abs(Bearings.between(best, draw.best())) > 90)
                                .count()
                        / draws.size()));
    }

    private static Optional<BearingGains> draw(List<List<Block>> months, SplittableRandom random) {
        Checkpoint.pass();
        double aloneKw = 0;
        double[] pairedKw = new double[PairSweep.BEARINGS];
        for (List<Block> blocks : months) {
            List<Block> drawn = random.ints(Math.max(1, blocks.size() - 1), 0, blocks.size())
                    .mapToObj(blocks::get)
                    .toList();
            double scale = weightOf(blocks) / weightOf(drawn);
            for (Block block : drawn) {
                aloneKw += scale * block.aloneKw;
                for (int bearing = 0; bearing < pairedKw.length; bearing++) {
                    pairedKw[bearing] += scale * block.pairedKw[bearing];
                }
            }
        }
        return aloneKw > 0 ? Optional.of(BearingGains.of(pairedKw, aloneKw)) : Optional.empty();
    }

    private static double weightOf(List<Block> blocks) {
        return blocks.stream().mapToDouble(block -> block.weight).sum();
    }
}
