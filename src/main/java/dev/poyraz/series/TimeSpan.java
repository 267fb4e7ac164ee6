package dev.poyraz.series;

/** From one time to another, both included, in seconds since 1970. */
public record TimeSpan(long first, long last) {
    public static TimeSpan of(Timing timing) {
        return new TimeSpan(timing.first().getEpochSecond(), timing.last().getEpochSecond());
    }

    public boolean meets(TimeSpan other) {
        return first <= other.last && other.first <= last;
    }

    public TimeSpan joined(TimeSpan other) {
        return new TimeSpan(Math.min(first, other.first), Math.max(last, other.last));
    }

    public TimeSpan widened(long seconds) {
        return new TimeSpan(first - seconds, last + seconds);
    }
}
