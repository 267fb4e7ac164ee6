package dev.poyraz.dataset.feed;

import dev.poyraz.series.TimeSpan;
import dev.poyraz.series.store.FileNumbers;

/**
 * A version's use of a segment.
 *
 * @param name of its folder among the {@link DerivedFiles}
 * @param files those whose records count in the version
 * @param filesWritten how many files it holds records of
 * @param values its records times its columns
 */
public record SegmentRef(String name, FileNumbers files, int filesWritten, TimeSpan span, long values) {
    public SegmentRef {
        DerivedFiles.requireName(name);
    }

    SegmentRef with(FileNumbers counted) {
        return new SegmentRef(name, counted, filesWritten, span, values);
    }

    /** An estimate, from the share of its files that count. */
    long liveValues() {
        return values * files.size() / Math.max(1, filesWritten);
    }
}
