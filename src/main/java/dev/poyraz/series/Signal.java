package dev.poyraz.series;

import org.jspecify.annotations.Nullable;

/**
 * What a column means.
 *
 * @param name as in the user's file
 * @param unit of the stored values
 */
public record Signal(
        String name,
        Quantity quantity,
        Statistic statistic,
        @Nullable Double heightM,
        String unit) {
    public boolean isMeanOf(Quantity wanted) {
        return quantity == wanted && statistic == Statistic.MEAN;
    }

    /** Such as "Wind speed, maximum". */
    public String meaning() {
        return quantity.label() + (statistic == Statistic.MEAN ? "" : ", " + statistic);
    }
}
