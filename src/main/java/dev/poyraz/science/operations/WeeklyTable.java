package dev.poyraz.science.operations;

import dev.poyraz.science.Checkpoint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Works on logarithms of produced over expected energy, by turbine and week, with NaN where there is none. */
final class WeeklyTable {
    private static final double MOST_CORRELATION = 0.8;

    private WeeklyTable() {}

    /** Each turbine less what the others show that week beyond their own usual levels. NaN where it ran alone. */
    static double[][] againstOthers(double[][] table) {
        double[] levels = levels(table);
        return IntStream.range(0, table.length)
                .mapToObj(turbine -> IntStream.range(0, table[turbine].length)
                        .mapToDouble(week -> table[turbine][week] - shared(table, levels, week, turbine))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The lag-one autocorrelation, corrected for its bias in short series; NaN if the series is too short. */
    static double correlation(double[] series) {
        double mean = Robust.mean(Arrays.stream(series));
        long count = Arrays.stream(series).filter(Double::isFinite).count();
        double raw = Robust.mean(IntStream.range(1, series.length)
                        .mapToDouble(week -> (series[week] - mean) * (series[week - 1] - mean)))
                / variance(series);
        return count < 4 ? Double.NaN : raw + (1 + 3 * raw) / count;
    }

    static double variance(double[] series) {
        double[] known = Arrays.stream(series).filter(Double::isFinite).toArray();
        return known.length < 2 ? Double.NaN : StatUtils.variance(known);
    }

    /** By what factor autocorrelation multiplies the variance of a long mean. The median ignores turbines with a fault. */
    static double persistence(double[][] table) {
        double median = Robust.median(Arrays.stream(table).mapToDouble(WeeklyTable::correlation));
        double correlation = Double.isNaN(median) ? 0.5 : Math.max(0, Math.min(MOST_CORRELATION, median));
        return (1 + correlation) / (1 - correlation);
    }

    /** By median polish, so that a turbine is not judged by the season in which it happened to run. */
    private static double[] levels(double[][] table) {
        double[] levels = new double[table.length];
        for (int turn = 0; turn < 3; turn++) {
            double[] common = IntStream.range(0, table[0].length)
                    .mapToDouble(week -> shared(table, levels, week, -1))
                    .toArray();
            Arrays.setAll(
                    levels,
                    turbine -> Robust.median(IntStream.range(0, common.length)
                            .mapToDouble(week -> table[turbine][week] - common[week])));
        }
        return levels;
    }

    private static double shared(double[][] table, double[] levels, int week, int without) {
        Checkpoint.pass();
        return Robust.median(IntStream.range(0, table.length)
                .filter(turbine -> turbine != without)
                .mapToDouble(turbine -> table[turbine][week] - levels[turbine]));
    }
}
