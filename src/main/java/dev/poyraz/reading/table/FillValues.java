package dev.poyraz.reading.table;

import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import java.util.Arrays;

/** Tells which of the numbers that loggers use for "no value" mean that in a column. 999 hPa and 999 kW are real. */
final class FillValues {
    static final double SMALLEST = 99;

    private static final double[] CANDIDATES = {
        -999_999, -99_999, -32_768, -32_767, -9999.99, -9999.9, -9999, -7999, -6999, -1000, -999.99, -999.9, -999,
        -99.99, -99.9, -99, 99, 99.9, 99.99, 999, 999.9, 999.99, 6999, 7999, 9999, 9999.9, 9999.99, 32_767, 65_535,
        99_999, 999_999
    };

    private FillValues() {}

    static boolean isCandidate(double value) {
        return isAmong(CANDIDATES, value);
    }

    static boolean isAmong(double[] sorted, double value) {
        return Arrays.binarySearch(sorted, value) >= 0;
    }

    /**
     * Sorted. A candidate is a fill value if the quantity cannot have it, if it lies far from all other values, if it
     * is far commoner than its neighbours, or if it comes only in rows where it fills another column too.
     */
    static double[] of(Column column, ValueSample sample) {
        double[] all = sample.of(column);
        double[] others = sample.measured(column);
        double reach = others.length == 0 ? 0 : Math.max(Math.abs(others[0]), Math.abs(others[others.length - 1]));
        boolean neverNegative = others.length > 0 && others[0] >= 0;
        MeasureUnit unit = column.unit;
        return Arrays.stream(CANDIDATES)
                .filter(candidate -> {
                    if (unit == null) {
                        // 99 is as often a percentage or a count.
                        return (candidate < 0 || candidate > 100)
                                && ((candidate < 0 && neverNegative) || Math.abs(candidate) > 3 * reach);
                    }
                    if (!column.statistic.isSpread() && !column.quantity.isPossible(unit.toStored(candidate))) {
                        return true;
                    }
                    long same = Arrays.stream(all)
                            .filter(value -> value == candidate)
                            .count();
                    long near = Arrays.stream(others)
                            .filter(value -> Math.abs(value - candidate) <= 0.03 * Math.abs(candidate))
                            .count();
                    boolean free = column.quantity == Quantity.POWER || column.statistic.isSpread();
                    boolean far = free
                            && (candidate < 0
                                    ? others.length > 0 && others[0] > candidate / 2
                                    : others.length >= 100 && candidate > 3 * reach);
                    return far
                            || (same > 0 && sample.isAlwaysBesideImpossible(column, candidate))
                            || (others.length > 0 && (candidate > 100 || candidate < 0) && same > 5 + 5 * near);
                })
                .toArray();
    }
}
