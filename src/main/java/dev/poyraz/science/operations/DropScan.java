package dev.poyraz.science.operations;

import dev.poyraz.science.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Finds lasting drops of one turbine against the others. The strongest shift in the farm is tested and taken out, then
 * the next. Rises are taken out too, since in a small farm one turbine's rise looks like a drop in all the others.
 */
public final class DropScan {
    /** How many weeks with records a drop needs before it, and within it. */
    public static final int WEEKS_BEFORE = 8;

    public static final int WEEKS_WITHIN = 6;

    private static final int WEEKS_AFTER = 4;
    private static final double FALSE_ALARMS = 0.05;

    /** The windows overlap, so they count as this many separate tests a week. Simulated healthy farms set it. */
    private static final double TESTS_A_WEEK = 3;

    /** An anemometer that drifts by half a percent makes a shift of this size. */
    private static final double LEAST_SHIFT = 0.015;

    private DropScan() {}

    /**
     * Weeks from the first up to, but not including, the second.
     *
     * @param shift of the logarithm, against the turbine's other weeks
     * @param lasts whether it goes on to the turbine's last week with records
     */
    public record Window(int turbine, int fromWeek, int toWeek, boolean lasts, double shift, double strength) {
        /** The share lost. */
        public double size() {
            return -Math.expm1(shift);
        }

        boolean holds(int week) {
            return week >= fromWeek && week < toWeek;
        }

        double[] removedFrom(double[] series) {
            return IntStream.range(0, series.length)
                    .mapToDouble(week -> series[week] - (holds(week) ? shift : 0))
                    .toArray();
        }
    }

    static List<Window> drops(double[][] logRatios, Runnable heartbeat) {
        double[][] table = logRatios.clone();
        long cells = Arrays.stream(table)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .count();
        List<Window> drops = new ArrayList<>();
        double[][] relative = relative(table);
        for (int turn = 0; turn < 2 * table.length; turn++) {
            heartbeat.run();
            Window best = strongest(relative).orElse(null);
            if (best == null) {
                break;
            }
            table[best.turbine] = best.removedFrom(table[best.turbine]);
            relative = relative(table);
            double threshold = -new TDistribution(Math.max(3, cells / 8.0))
                    .inverseCumulativeProbability(FALSE_ALARMS / (TESTS_A_WEEK * cells));
            if (!(best.strength > threshold * noise(relative, best.turbine))) {
                break;
            }
            if (best.shift < 0
                    && drops.stream()
                            .noneMatch(drop -> drop.turbine == best.turbine
                                    && drop.fromWeek < best.toWeek
                                    && best.fromWeek < drop.toWeek)) {
                drops.add(best);
            }
        }
        return drops;
    }

    /** The standard deviation of a week, as it counts in a long mean. One turbine's own estimate is too rough to lower it. */
    private static double noise(double[][] relative, int turbine) {
        double usual = Robust.median(Arrays.stream(relative).mapToDouble(WeeklyTable::variance));
        return Math.sqrt(Math.max(usual, (usual + WeeklyTable.variance(relative[turbine])) / 2)
                * WeeklyTable.persistence(relative));
    }

    private static double[][] relative(double[][] table) {
        return Arrays.stream(WeeklyTable.againstOthers(table))
                .map(DropScan::withoutSpikes)
                .toArray(double[][]::new);
    }

    /** With two turbines a drop and a rise are the same event, and a drop is the likelier. */
    private static Optional<Window> strongest(double[][] relative) {
        return IntStream.range(0, relative.length)
                .mapToObj(turbine -> strongest(turbine, relative[turbine]))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(window -> window.strength * (window.shift < 0 ? 1 : 0.9)));
    }

    private static Optional<Window> strongest(int turbine, double[] series) {
        Checkpoint.pass();
        int[] weeks = IntStream.range(0, series.length)
                .filter(week -> Double.isFinite(series[week]))
                .toArray();
        int count = weeks.length;
        double[] sums = new double[count + 1];
        IntStream.range(0, count).forEach(place -> sums[place + 1] = sums[place] + series[weeks[place]]);
        Window best = null;
        for (int from = WEEKS_BEFORE; from < count; from++) {
            for (int to = from + WEEKS_WITHIN; to <= count; to++) {
                int within = to - from;
                double mean = (sums[to] - sums[from]) / within;
                double shift = mean - (sums[count] - within * mean) / (count - within);
                double strength = Math.abs(shift) / Math.sqrt(1.0 / within + 1.0 / (count - within));
                boolean changesAtStart = (mean - sums[from] / from) / shift > 0.5;
                if ((to == count || to <= count - WEEKS_AFTER)
                        && changesAtStart
                        && Math.abs(shift) >= LEAST_SHIFT
                        && (best == null || strength > best.strength)) {
                    best = new Window(turbine, weeks[from], weeks[to - 1] + 1, to == count, shift, strength);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A week of ice must not pass for a lasting loss, so each week is held near the median of the five round it. */
    private static double[] withoutSpikes(double[] series) {
        double reach = 3
                * Robust.median(IntStream.range(1, series.length)
                        .mapToDouble(week -> Math.abs(series[week] - series[week - 1])));
        return IntStream.range(0, series.length)
                .mapToDouble(week -> {
                    double near = Robust.median(
                            Arrays.stream(series, Math.max(0, week - 2), Math.min(series.length, week + 3)));
                    return Math.max(near - reach, Math.min(near + reach, series[week]));
                })
                .toArray();
    }
}
