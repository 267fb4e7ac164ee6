package dev.poyraz.series;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored column, with figures over the values that are present. The mean of a direction is a vector mean.
 *
 * @param column its number in the Parquet files, where it is named {@code c0}, {@code c1} and so on
 * @param labels of a plain table's text column, whose values are places in this list; otherwise empty
 */
public record Channel(
        int column,
        Signal signal,
        long count,
        @Nullable Double mean,
        @Nullable Double least,
        @Nullable Double most,
        List<String> labels) {}
