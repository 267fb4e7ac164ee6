package dev.poyraz.dataset;

import dev.poyraz.dataset.curve.Curve;
import dev.poyraz.dataset.mapping.Question;
import dev.poyraz.dataset.series.SeriesDescription;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was found in the files of a data set version: a series, a curve, or a question that comes first. */
public record Reading(
        List<String> warnings,
        @Nullable Question question,
        @Nullable SeriesDescription series,
        @Nullable Curve curve) {
    static final Reading NONE = new Reading(List.of(), null, null, null);

    Reading withFirstWarning(String warning) {
        return new Reading(Stream.concat(Stream.of(warning), warnings.stream()).toList(), question, series, curve);
    }
}
