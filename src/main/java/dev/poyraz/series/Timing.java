package dev.poyraz.series;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/**
 * When the records of a series lie. Times mark the start of a record.
 *
 * @param stepSeconds the usual time between records; nominal for months
 * @param clock what the times are told in, such as "UTC" or "local solar time"
 */
public record Timing(Resolution resolution, long stepSeconds, Instant first, Instant last, String clock) {
    public static final long HOUR_SECONDS = 3600;
    public static final long DAY_SECONDS = 24 * HOUR_SECONDS;
    public static final long MONTH_SECONDS = 2_629_800;

    public boolean dated() {
        return resolution != Resolution.CLIMATOLOGY && resolution != Resolution.UNTIMED;
    }

    /** Such as "hourly records" or "monthly means". */
    public String kindOfRecords() {
        return switch (resolution) {
            case SUB_DAILY -> step() + " records";
            case DAILY -> stepSeconds == DAY_SECONDS ? "daily means" : stepSeconds / DAY_SECONDS + "-day means";
            case UNTIMED -> "rows without times";
            case MONTHLY -> "monthly means";
            case CLIMATOLOGY -> "long-term monthly means";
        };
    }

    /** Such as "hourly records, 1 Jan 2020 to 31 Dec 2024". */
    public String inWords() {
        return dated() ? kindOfRecords() + ", " + date(first) + " to " + date(last) : kindOfRecords();
    }

    public String date(Instant time) {
        String pattern = !dated() ? "MMMM" : resolution == Resolution.MONTHLY ? "MMM yyyy" : "d MMM yyyy";
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time.atOffset(ZoneOffset.UTC));
    }

    /** The date, with the time of day if records have one. */
    public String moment(Instant time) {
        return date(time)
                + (resolution == Resolution.SUB_DAILY
                        ? " " + time.atOffset(ZoneOffset.UTC).toLocalTime()
                        : "");
    }

    /** How many records a month would have without gaps. */
    public double recordsIn(YearMonth month) {
        return stepSeconds == MONTH_SECONDS ? 1 : (double) month.lengthOfMonth() * DAY_SECONDS / stepSeconds;
    }

    /** How many records one unit would have from the first to the last. */
    public long recordsWithoutGaps() {
        return 1
                + (stepSeconds == MONTH_SECONDS
                        ? ChronoUnit.MONTHS.between(monthOf(first), monthOf(last))
                        : Math.round((double) (last.getEpochSecond() - first.getEpochSecond()) / stepSeconds));
    }

    /** The first moment after the last record. */
    public Instant end() {
        return stepSeconds == MONTH_SECONDS ? startOf(monthOf(last).plusMonths(1)) : last.plusSeconds(stepSeconds);
    }

    /** The latest start of a record that belongs to the days before a midnight. A mean of several days must be over by then. */
    public Instant latestWithin(Instant midnight) {
        return (stepSeconds == MONTH_SECONDS
                        ? startOf(monthOf(midnight))
                        : midnight.minusSeconds(Math.max(0, stepSeconds - DAY_SECONDS)))
                .minusSeconds(1);
    }

    /** The earliest start of a record that is not over at a time, in seconds since 1970. */
    long earliestReaching(Instant time) {
        return stepSeconds == MONTH_SECONDS
                ? startOf(monthOf(time)).getEpochSecond()
                : time.getEpochSecond() - stepSeconds + 1;
    }

    private static YearMonth monthOf(Instant time) {
        return YearMonth.from(time.atOffset(ZoneOffset.UTC));
    }

    private static Instant startOf(YearMonth month) {
        return month.atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    private String step() {
        if (stepSeconds % HOUR_SECONDS == 0) {
            return stepSeconds == HOUR_SECONDS ? "hourly" : stepSeconds / HOUR_SECONDS + "-hourly";
        }
        return stepSeconds % 60 == 0 ? stepSeconds / 60 + "-minute" : stepSeconds + "-second";
    }
}
