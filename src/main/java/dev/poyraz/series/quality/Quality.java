package dev.poyraz.series.quality;

import dev.poyraz.series.QualityRule;
import java.util.List;

/**
 * How good a series is.
 *
 * @param flagged the signals in which any rule finds something
 */
public record Quality(List<RuleCount> rules, List<SignalCount> flagged, Gaps gaps, Coverage coverage) {
    /** The records in which a rule finds a value, whether or not it is on; an unused fill rule finds nothing. */
    public record RuleCount(QualityRule rule, boolean on, long records) {}

    /** The values that each rule finds in one signal. */
    public record SignalCount(String name, long fill, long outOfRange, long stuck) {}

    /** The records that the usual step calls for between a unit's first and last, and that the files do not have. */
    public record Gaps(long count, long missingRecords, long longestSeconds) {}

    /**
     * The share of each month or year in which a unit has a usable value of the signals that matter most.
     *
     * @param shares by unit, then by period
     */
    public record Coverage(String of, List<String> periods, List<String> units, List<List<Double>> shares) {}
}
