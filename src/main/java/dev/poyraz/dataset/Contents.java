package dev.poyraz.dataset;

import dev.poyraz.dataset.feed.DerivedFiles;
import dev.poyraz.dataset.feed.SegmentRef;
import dev.poyraz.series.store.FileNumbers;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a version is made of, beside its mapping.
 *
 * @param files all that it lists, those that wait or failed too
 * @param taken those whose content it has
 * @param ledger its name; null unless the series is one of tables that has been fed file by file. Any other series is one whole segment.
 * @param refusals a sentence on each file that its own change could not take
 */
public record Contents(
        FileNumbers files,
        FileNumbers taken,
        List<SegmentRef> segments,
        @Nullable String ledger,
        List<String> refusals) {
    public Contents {
        if (ledger != null) {
            DerivedFiles.requireName(ledger);
        }
    }

    /** Of a version that has no content of its own. */
    static Contents listing(FileNumbers files, FileNumbers taken) {
        return new Contents(files, taken, List.of(), null, List.of());
    }

    /** The folders among the derived files that it needs. */
    public List<String> derived() {
        return Stream.concat(segments.stream().map(SegmentRef::name), Stream.ofNullable(ledger))
                .toList();
    }
}
