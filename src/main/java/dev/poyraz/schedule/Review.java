package dev.poyraz.schedule;

import dev.poyraz.run.Watch;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A run's scores, and its findings set against all earlier ones of its schedule. */
public record Review(List<Watch.Score> scores, List<Entry> findings) {
    static final Review NONE = new Review(List.of(), List.of());

    /** What has become of a finding. One that had ended and still has is not listed again. */
    @Schema(name = "FindingStatus")
    public enum Status {
        NEW("New"),
        WORSE("Worse"),
        CONTINUING("Continuing"),
        CLEARED("Cleared"),
        /** It began too long before the rolling window to be seen, so nobody knows whether it goes on. */
        OUT_OF_VIEW("Out of the window");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        boolean alerts() {
            return this == NEW || this == WORSE;
        }
    }

    /** A finding in a review. */
    @Schema(name = "ReviewedFinding")
    public record Entry(Status status, Watch.Finding finding) {}

    /** A finding as it was last seen, whether it then went on, and its weight at its last alert. */
    public record Known(Watch.Finding finding, boolean open, double alerted) {}

    /** Brings the known findings up to date. The first day is that of the records that the run used. */
    static Review of(Watch watch, List<Known> known, LocalDate firstDay) {
        List<Entry> entries = new ArrayList<>();
        List<Known> earlier = List.copyOf(known);
        known.clear();
        for (Watch.Finding finding : watch.findings()) {
            List<Known> same = earlier.stream()
                    .filter(each -> each.finding.isSameAs(finding))
                    .toList();
            double alerted = same.stream().mapToDouble(Known::alerted).max().orElse(0);
            Status status = same.isEmpty()
                    ? Status.NEW
                    : finding.weight() > 2 * alerted
                            ? Status.WORSE
                            : finding.goesOn() ? Status.CONTINUING : Status.CLEARED;
            if (status != Status.CLEARED || same.stream().anyMatch(Known::open)) {
                entries.add(new Entry(status, finding));
            }
            known.add(new Known(finding, finding.goesOn(), status.alerts() ? finding.weight() : alerted));
        }
        for (Known absent : earlier) {
            if (watch.findings().stream().noneMatch(absent.finding::isSameAs)) {
                boolean unscored = watch.scores().stream()
                        .noneMatch(score -> score.subject().equals(absent.finding.subject()));
                boolean hidden = unscored || firstDay.isAfter(absent.finding.lastVisibleFrom());
                if (absent.open) {
                    entries.add(new Entry(hidden ? Status.OUT_OF_VIEW : Status.CLEARED, absent.finding));
                }
                known.add(new Known(absent.finding, absent.open && hidden, absent.alerted));
            }
        }
        return new Review(watch.scores(), entries);
    }

    List<String> alerts() {
        return findings.stream()
                .filter(entry -> entry.status.alerts())
                .map(entry -> (entry.status == Status.WORSE ? "Worse than reported: " : "") + entry.finding.text())
                .toList();
    }
}
