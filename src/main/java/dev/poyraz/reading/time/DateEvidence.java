package dev.poyraz.reading.time;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the dates of one or more files say about their order, such as whether 03/04 is in March or April. */
public final class DateEvidence {
    /** So many impossible dates rule an order out without reading further. */
    private static final int DECISIVE = 200;

    /** A few typing errors must not. */
    private static final double TOLERATED_SHARE = 0.002;

    private final Map<DateOrder, Reading> readings = new EnumMap<>(DateOrder.class);
    private long stamps;
    private boolean timesOfDay;

    private static final class Reading {
        private final NavigableSet<Integer> days = new TreeSet<>();
        private long impossible;
    }

    public DateEvidence() {
        Arrays.stream(DateOrder.values()).forEach(order -> readings.put(order, new Reading()));
    }

    public void add(Stamp stamp) {
        stamps++;
        timesOfDay |= stamp.secondOfDay() > 0;
        readings.forEach((order, reading) -> {
            int day = stamp.epochDay(order);
            if (day == Stamp.NONE) {
                reading.impossible++;
            } else {
                reading.days.add(day);
            }
        });
    }

    public void addAll(DateEvidence other) {
        stamps += other.stamps;
        timesOfDay |= other.timesOfDay;
        readings.forEach((order, reading) -> {
            reading.impossible += other.of(order).impossible;
            reading.days.addAll(other.of(order).days);
        });
    }

    public boolean isDecisive() {
        long fewest = fewestImpossible();
        return readings.values().stream()
                        .filter(reading -> reading.impossible < fewest + DECISIVE)
                        .count()
                == 1;
    }

    /** The orders under which the dates exist, or come nearest to that. */
    public List<DateOrder> possible() {
        long limit = fewestImpossible() + (long) (TOLERATED_SHARE * (double) stamps);
        return Arrays.stream(DateOrder.values())
                .filter(order -> of(order).impossible <= limit)
                .toList();
    }

    /** Of the possible orders, those under which the days follow each other about as well as under the best. */
    public List<DateOrder> likely() {
        List<DateOrder> possible = possible();
        long fewest = possible.stream().mapToLong(this::breaks).min().orElse(0);
        List<DateOrder> likely = possible.stream()
                .filter(order -> breaks(order) <= 2 * fewest + Long.signum(fewest))
                .toList();
        return readAlike(likely) ? likely.subList(0, 1) : likely;
    }

    /** Whether the dates say nothing about the order, since it makes no difference to them. */
    public boolean readsAlike() {
        return possible().size() > 1 && readAlike(possible());
    }

    /** On 5 May alone it makes no difference. Other days can be the same set and still be swapped. */
    private boolean readAlike(List<DateOrder> orders) {
        return orders.stream()
                .allMatch(order -> of(order).days.size() == 1 && of(order).days.equals(of(orders.get(0)).days));
    }

    /** Whether the first date is within a day of this one, which counts from 1970. */
    public boolean startsNear(DateOrder order, long day) {
        return !of(order).days.isEmpty() && Math.abs(of(order).days.first() - day) <= 1;
    }

    /** Such as "9 Jan 2016 to 10 Jan 2016". */
    public String span(DateOrder order) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.US);
        NavigableSet<Integer> days = of(order).days;
        return days.isEmpty()
                ? "no dates"
                : Stream.of(days.first(), days.last())
                        .distinct()
                        .map(day -> format.format(LocalDate.ofEpochDay(day)))
                        .collect(Collectors.joining(" to "));
    }

    /** The steps between dates that are not a day long; for dates without times, not a day, a week or a month. */
    private long breaks(DateOrder order) {
        int[] days = of(order).days.stream().mapToInt(Integer::intValue).toArray();
        Map<Integer, Long> steps = IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .mapToObj(step -> step >= 28 && step <= 31 ? 30 : step)
                .collect(Collectors.groupingBy(step -> step, Collectors.counting()));
        long regular = (timesOfDay ? Stream.of(1) : Stream.of(1, 7, 30))
                .mapToLong(step -> steps.getOrDefault(step, 0L))
                .max()
                .orElse(0);
        return Math.max(0, days.length - 1) - regular;
    }

    private long fewestImpossible() {
        return readings.values().stream()
                .mapToLong(reading -> reading.impossible)
                .min()
                .orElse(0);
    }

    private Reading of(DateOrder order) {
        return requireNonNull(readings.get(order));
    }
}
