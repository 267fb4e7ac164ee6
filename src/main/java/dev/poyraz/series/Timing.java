package dev.poyraz.series;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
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

    private String step() {
        if (stepSeconds % HOUR_SECONDS == 0) {
            return stepSeconds == HOUR_SECONDS ? "hourly" : stepSeconds / HOUR_SECONDS + "-hourly";
        }
        return stepSeconds % 60 == 0 ? stepSeconds / 60 + "-minute" : stepSeconds + "-second";
    }
}
