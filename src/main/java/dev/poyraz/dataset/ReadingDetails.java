package dev.poyraz.dataset;

import dev.poyraz.reading.mapping.FileReading;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.series.quality.Quality;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bulky part of a reading, which is kept as a file and loaded only for one data set at a time.
 *
 * @param files empty where each file keeps its own account
 */
public record ReadingDetails(
        List<FileReading> files,
        List<ReadingLog.BadLine> badLines,
        @Nullable Quality quality) {
    static final ReadingDetails NONE = new ReadingDetails(List.of(), List.of(), null);
}
