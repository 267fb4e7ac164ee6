package dev.poyraz.series.quality;

import dev.poyraz.series.Resolution;
import dev.poyraz.series.Timing;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.LongStream;

/**
 * A block of the calendar for which figures are kept: a third of a month for records within days, and else a year.
 *
 * @param start in seconds since 1970
 * @param end the start of the next
 */
record CalendarBlock(long start, long end) {
    private static final int DAYS = 10;

    static CalendarBlock around(long epochSecond, Resolution resolution) {
        LocalDate day = dayOf(epochSecond);
        if (resolution != Resolution.SUB_DAILY) {
            return of(day.withDayOfYear(1), day.withDayOfYear(1).plusYears(1));
        }
        int third = Math.min(2, (day.getDayOfMonth() - 1) / DAYS);
        LocalDate first = day.withDayOfMonth(1 + third * DAYS);
        return of(
                first, third < 2 ? first.plusDays(DAYS) : day.withDayOfMonth(1).plusMonths(1));
    }

    static YearMonth monthOf(long epochSecond) {
        return YearMonth.from(dayOf(epochSecond));
    }

    /** The start of each of its months but the first, and its end. */
    long[] monthEnds() {
        return LongStream.concat(
                        LongStream.iterate(nextMonth(start), time -> time < end, CalendarBlock::nextMonth),
                        LongStream.of(end))
                .toArray();
    }

    private static long nextMonth(long epochSecond) {
        return monthOf(epochSecond).plusMonths(1).atDay(1).toEpochDay() * Timing.DAY_SECONDS;
    }

    private static LocalDate dayOf(long epochSecond) {
        return LocalDate.ofEpochDay(Math.floorDiv(epochSecond, Timing.DAY_SECONDS));
    }

    private static CalendarBlock of(LocalDate first, LocalDate next) {
        return new CalendarBlock(first.toEpochDay() * Timing.DAY_SECONDS, next.toEpochDay() * Timing.DAY_SECONDS);
    }
}
