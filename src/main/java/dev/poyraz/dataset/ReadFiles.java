package dev.poyraz.dataset;

import dev.poyraz.dataset.feed.Fate;
import dev.poyraz.dataset.feed.SegmentRef;
import dev.poyraz.series.store.FileNumbers;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading the files of a change.
 *
 * @param fates of those that were tried, by their numbers
 * @param reading {@link Reading#NONE} if no file could be taken
 */
record ReadFiles(
        Map<Integer, Fate> fates,
        FileNumbers taken,
        Reading reading,
        ReadingDetails details,
        List<SegmentRef> segments,
        @Nullable String ledger) {
    static ReadFiles nothing(Map<Integer, Fate> fates, ReadingDetails details) {
        return new ReadFiles(fates, FileNumbers.NONE, Reading.NONE, details, List.of(), null);
    }
}
