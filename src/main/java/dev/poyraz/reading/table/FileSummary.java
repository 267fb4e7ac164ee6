package dev.poyraz.reading.table;

import dev.poyraz.series.Signal;
import dev.poyraz.series.TimeSpan;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one file, or all that one archive holds, brings to a series.
 *
 * @param local whether a time zone can change its times
 */
public record FileSummary(
        long rows, TimeSpan span, long stepSeconds, boolean modelled, boolean local, List<Signal> signals) {
    /** For keeping with each of very many files. */
    public FileSummary withoutSignals() {
        return new FileSummary(rows, span, stepSeconds, modelled, local, List.of());
    }

    FileSummary plus(FileSummary other) {
        return new FileSummary(
                rows + other.rows,
                span.joined(other.span),
                rows >= other.rows ? stepSeconds : other.stepSeconds,
                modelled && other.modelled,
                local || other.local,
                Stream.concat(signals.stream(), other.signals.stream())
                        .distinct()
                        .toList());
    }
}
