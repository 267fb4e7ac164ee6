package dev.poyraz.run;

import dev.poyraz.dataset.DatasetState;
import dev.poyraz.dataset.Reading;
import dev.poyraz.platform.Refusal;
import dev.poyraz.series.SeriesDescription;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cuts a data set down to the time that a run is about. */
final class Narrowing {
    private Narrowing() {}

    /** Where the last so many days of its records start; empty if it has no more than those. */
    static Optional<Instant> startOfLast(DatasetState dataset, int days) {
        dataset.timing()
                .ifPresent(
                        all -> Refusal.require(
                                all.last().isBefore(Instant.now().plus(Duration.ofDays(2))),
                                "windowDays",
                                "The records of \"" + dataset.name() + "\" end on " + all.date(all.last())
                                        + ", in the future, so a window cannot be counted back from there. Correct the date, or restore an earlier version."));
        return dataset.timing()
                .flatMap(all -> Optional.of(
                                all.last().minus(Duration.ofDays(days)).plusSeconds(all.stepSeconds()))
                        .filter(all.first()::isBefore));
    }

    /** Without its records before a time. */
    static DatasetState since(DatasetState dataset, @Nullable Instant from) {
        if (from == null) {
            return dataset;
        }
        SeriesDescription part = dataset.series().description().since(from);
        return dataset.seenAs(Reading.of(part)
                .withFirstWarnings(dataset.reading().warnings())
                .withFirstWarnings(List.of("Only the records from "
                        + part.timing().date(from) + " on are used, as the schedule's window has it.")));
    }
}
