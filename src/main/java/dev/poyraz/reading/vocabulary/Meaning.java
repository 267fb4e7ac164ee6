package dev.poyraz.reading.vocabulary;

import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says about its column.
 *
 * @param bareHeight whether the height is a guess from a number without "m"
 * @param unknownWords how many of the heading's words the vocabulary does not know
 * @param rank among columns of one quantity, the lowest is the plainest
 */
public record Meaning(
        Quantity quantity,
        Statistic statistic,
        @Nullable Double heightM,
        boolean bareHeight,
        @Nullable MeasureUnit unit,
        int unknownWords,
        int rank) {

    public boolean isMeanOf(Quantity wanted) {
        return quantity == wanted && statistic == Statistic.MEAN;
    }
}
