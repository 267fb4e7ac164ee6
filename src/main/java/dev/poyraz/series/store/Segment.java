package dev.poyraz.series.store;

import dev.poyraz.series.Channel;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Unit;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A folder of Parquet files that is written once, in the order of its units. Each record carries the number of the file that it
 * came from, so that a file can leave a series without anything being written.
 *
 * @param units their names, by their numbers in the Parquet files
 * @param signals by their columns there
 * @param files those whose records count; null for all
 */
public record Segment(
        Path folder,
        List<String> units,
        List<Signal> signals,
        @Nullable FileNumbers files) {
    /** One that is a whole series, as every series of format 1 is. Of its records that share a time, the last counts. */
    public static Segment whole(Path folder, SeriesDescription series) {
        return new Segment(
                folder,
                series.units().stream().map(Unit::name).toList(),
                series.channels().stream().map(Channel::signal).toList(),
                null);
    }
}
