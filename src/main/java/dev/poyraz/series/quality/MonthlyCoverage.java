package dev.poyraz.series.quality;

import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Timing;
import dev.poyraz.series.Unit;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the usable records of each unit and month into shares of the time. */
final class MonthlyCoverage {
    private static final int MOST_UNITS = 200;
    private static final int MOST_MONTHS = 72; // beyond that, years

    private MonthlyCoverage() {}

    static Quality.Coverage of(String what, SeriesDescription series, Map<Long, BlockFigures> blocks) {
        Timing timing = series.timing();
        YearMonth last = CalendarBlock.monthOf(timing.last().getEpochSecond());
        List<YearMonth> months = Stream.iterate(
                        CalendarBlock.monthOf(timing.first().getEpochSecond()),
                        month -> !month.isAfter(last),
                        month -> month.plusMonths(1))
                .toList();
        DateTimeFormatter label = DateTimeFormatter.ofPattern(
                months.size() > MOST_MONTHS ? "yyyy" : timing.dated() ? "MMM yyyy" : "MMM", Locale.US);
        Map<String, List<YearMonth>> periods =
                months.stream().collect(Collectors.groupingBy(label::format, LinkedHashMap::new, Collectors.toList()));
        List<String> units =
                series.units().stream().limit(MOST_UNITS).map(Unit::name).toList();
        List<List<Double>> shares = units.stream()
                .map(unit -> usable(unit, blocks))
                .map(usable -> periods.values().stream()
                        .map(period -> period.stream()
                                .mapToDouble(
                                        month -> Math.min(1, usable.getOrDefault(month, 0) / timing.recordsIn(month)))
                                .average()
                                .orElse(0))
                        .toList())
                .toList();
        return new Quality.Coverage(what, List.copyOf(periods.keySet()), units, shares);
    }

    private static Map<YearMonth, Integer> usable(String unit, Map<Long, BlockFigures> blocks) {
        Map<YearMonth, Integer> months = new HashMap<>();
        blocks.forEach((start, figures) -> {
            BlockFigures.Presence presence = figures.units.get(unit);
            for (int month = 0; presence != null && month < presence.usable.length; month++) {
                months.merge(CalendarBlock.monthOf(start).plusMonths(month), presence.usable[month], Integer::sum);
            }
        });
        return months;
    }
}
