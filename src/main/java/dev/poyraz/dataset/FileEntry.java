package dev.poyraz.dataset;

import dev.poyraz.reading.mapping.Question;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A file as a version lists it.
 *
 * @param upload 1 for the files that made the data set, and one more for each append
 */
@Schema(name = "OriginalFile")
public record FileEntry(
        String id,
        String name,
        long bytes,
        int upload,
        DatasetStatus status,
        @Nullable String problem,

        @Schema(description = "While the file's status is NEEDS_INPUT. Send an answer's change to PATCH .../mapping.")
        @Nullable
        Question question,

        @Schema(description = "Of its records, where it is a table of a series") @Nullable
        Instant first,

        @Nullable Instant last) {

    /** The row tells of the file's last reading, which may be a later version's. */
    FileEntry asListed(boolean taken, boolean beingRead) {
        if (taken) {
            return new FileEntry(id, name, bytes, upload, DatasetStatus.READY, null, null, first, last);
        }
        return beingRead || status == DatasetStatus.FAILED || status == DatasetStatus.NEEDS_INPUT
                ? this
                : new FileEntry(
                        id,
                        name,
                        bytes,
                        upload,
                        DatasetStatus.FAILED,
                        "It was not taken in this version.",
                        null,
                        null,
                        null);
    }

    /** Such as "2020-02-09" or "2020-01-01 to 2020-02-08", in UTC. */
    public String days() {
        return Stream.of(first, last)
                .filter(Objects::nonNull)
                .map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC).toString())
                .distinct()
                .collect(Collectors.joining(" to "));
    }
}
