package dev.poyraz.run;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a schedule follows from one run to the next. */
public record Watch(List<Score> scores, List<Finding> findings) {
    public static final Watch NOTHING = new Watch(List.of(), List.of());

    /** A share, or null if the subject got none. */
    @Schema(name = "WatchedScore")
    public record Score(String subject, @Nullable Double share) {}

    /**
     * Two are the same finding if they have one kind and subject, and overlap in time.
     *
     * @param until its last day; for one that goes on, that of the records
     * @param lastVisibleFrom the latest first day of the records with which it can still be seen
     * @param weight how grave it is; twice that of its last alert alerts again
     */
    @Schema(name = "WatchedFinding")
    public record Finding(
            String kind,
            String subject,
            LocalDate since,
            LocalDate until,
            boolean goesOn,
            LocalDate lastVisibleFrom,
            double weight,
            String text) {
        public boolean isSameAs(Finding other) {
            return kind.equals(other.kind)
                    && subject.equals(other.subject)
                    && !since.isAfter(other.until)
                    && !other.since.isAfter(until);
        }
    }
}
