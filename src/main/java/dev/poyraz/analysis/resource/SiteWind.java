package dev.poyraz.analysis.resource;

import dev.poyraz.analysis.climate.HubClimate;
import dev.poyraz.dataset.series.Unit;
import dev.poyraz.report.Digits;
import dev.poyraz.report.Section;
import dev.poyraz.science.wind.WindSamples;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site's wind at one height.
 *
 * @param climate the records behind the samples, in the same order; null for a frequency table
 * @param method the end of a report, for the caller to add to
 */
public record SiteWind(
        Unit site,
        double heightM,
        WindSamples samples,
        @Nullable HubClimate climate,
        List<String> warnings,
        Section method) {
    private static final double NOTABLE_UNPLACED_SHARE = 0.05;

    /** With one on directions, if many are missing. */
    public List<String> allWarnings() {
        double unplaced = samples.sum(sample -> samples.isPlaced(sample) ? 0 : 1);
        return Stream.concat(
                        unplaced > NOTABLE_UNPLACED_SHARE
                                ? Stream.of(
                                        Double.isNaN(samples.prevailingDeg())
                                                ? "The data have no usable wind direction, so there are no roses or sectors."
                                                : Digits.percent(unplaced)
                                                        + " of the time has a wind speed but no direction. The rest stands in for its directions, and may not be typical.")
                                : Stream.empty(),
                        warnings.stream())
                .toList();
    }
}
