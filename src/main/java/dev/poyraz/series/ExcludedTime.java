package dev.poyraz.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** When the records start that a series' exclusions leave out. One that overlaps an exclusion at all is left out. */
public final class ExcludedTime {
    private final List<Placed> exclusions;

    private record Placed(Exclusion exclusion, Stretches.Stretch starts) {}

    public ExcludedTime(SeriesDescription series) {
        Timing timing = series.timing();
        exclusions = series.exclusions().stream()
                .filter(any -> timing.dated())
                .map(exclusion -> new Placed(
                        exclusion,
                        new Stretches.Stretch(
                                timing.earliestReaching(exclusion.start()),
                                exclusion.end().minusNanos(1).getEpochSecond() + 1)))
                .toList();
    }

    /** In which a unit lacks any of these signals. */
    public Stretches of(Unit unit, List<Signal> signals) {
        return where(exclusion -> exclusion.holdsFor(unit) && signals.stream().anyMatch(exclusion::holdsFor));
    }

    /**
     * Drops the records that are excluded with all their columns, and blanks the values of single columns in place.
     *
     * @return empty if no record is left
     */
    public Optional<UnitSeries> takenOutOf(UnitSeries records, List<Signal> signals) {
        if (exclusions.isEmpty()) {
            return Optional.of(records);
        }
        long[] times = records.epochSeconds();
        for (Signal signal : signals) {
            double[] values = records.values(signal);
            of(records.unit(), List.of(signal)).rowsAmong(times).stream().forEach(row -> values[row] = Double.NaN);
        }
        BitSet dropped = where(exclusion -> exclusion.holdsFor(records.unit()) && exclusion.columns() == null)
                .rowsAmong(times);
        if (dropped.isEmpty()) {
            return Optional.of(records);
        }
        int[] kept = IntStream.range(0, times.length)
                .filter(row -> !dropped.get(row))
                .toArray();
        return kept.length == 0
                ? Optional.empty()
                : Optional.of(UnitSeries.of(
                        records.number(),
                        records.unit(),
                        Arrays.stream(kept).mapToLong(row -> times[row]).toArray(),
                        signals,
                        signals.stream()
                                .map(records::values)
                                .map(values -> Arrays.stream(kept)
                                        .mapToDouble(row -> values[row])
                                        .toArray())
                                .toArray(double[][]::new)));
    }

    private Stretches where(Predicate<Exclusion> holds) {
        return Stretches.of(exclusions.stream()
                .filter(placed -> holds.test(placed.exclusion))
                .map(Placed::starts));
    }
}
