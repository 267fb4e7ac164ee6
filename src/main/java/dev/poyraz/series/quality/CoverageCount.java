package dev.poyraz.series.quality;

import dev.poyraz.series.Timing;
import dev.poyraz.series.UnitSeries;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts usable records by unit and month. */
final class CoverageCount {
    private static final int MOST_UNITS = 200;
    private static final int MOST_MONTHS = 72; // beyond that, years

    private final Map<String, Map<YearMonth, Integer>> counts = new LinkedHashMap<>();

    void add(UnitSeries slice, BitSet usable) {
        if (slice.number() >= MOST_UNITS) {
            return;
        }
        Map<YearMonth, Integer> months = counts.computeIfAbsent(slice.unit().name(), any -> new HashMap<>());
        long[] times = slice.epochSeconds();
        for (int from = 0; from < times.length; ) {
            YearMonth month = monthOf(Instant.ofEpochSecond(times[from]));
            int found = Arrays.binarySearch(times, month.plusMonths(1).atDay(1).toEpochDay() * Timing.DAY_SECONDS);
            int to = found < 0 ? -found - 1 : found;
            months.merge(month, usable.get(from, to).cardinality(), Integer::sum);
            from = to;
        }
    }

    Quality.Coverage finish(String of, Timing timing) {
        YearMonth last = monthOf(timing.last());
        List<YearMonth> months = Stream.iterate(
                        monthOf(timing.first()), month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
        DateTimeFormatter label = DateTimeFormatter.ofPattern(
                months.size() > MOST_MONTHS ? "yyyy" : timing.dated() ? "MMM yyyy" : "MMM", Locale.US);
        Map<String, List<YearMonth>> periods =
                months.stream().collect(Collectors.groupingBy(label::format, LinkedHashMap::new, Collectors.toList()));
        List<List<Double>> shares = counts.values().stream()
                .map(unit -> periods.values().stream()
                        .map(period -> period.stream()
                                .mapToDouble(
                                        month -> Math.min(1, unit.getOrDefault(month, 0) / timing.recordsIn(month)))
                                .average()
                                .orElse(0))
                        .toList())
                .toList();
        return new Quality.Coverage(of, List.copyOf(periods.keySet()), List.copyOf(counts.keySet()), shares);
    }

    private static YearMonth monthOf(Instant time) {
        return YearMonth.from(time.atOffset(ZoneOffset.UTC));
    }
}
