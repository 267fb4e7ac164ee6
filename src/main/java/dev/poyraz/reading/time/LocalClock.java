package dev.poyraz.reading.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Turns one unit's local times into UTC, in the order of its rows. That order is all that tells the two passes through
 * autumn's repeated hour apart: the second begins where a time comes again or the clock runs backwards.
 */
public final class LocalClock {
    /** The answer for a time in the hour that spring skips. */
    public static final long SKIPPED = Long.MIN_VALUE;

    private final ZoneRules rules;
    private final Map<Instant, RepeatedHour> repeatedHours = new HashMap<>();
    private long previous = Long.MIN_VALUE;

    public LocalClock(ZoneId zone) {
        rules = zone.getRules();
    }

    /** From seconds since 1970 on the local clock. */
    public long toUtc(long local) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = rules.getTransition(time);
        if (change == null) {
            previous = local;
            return local - rules.getOffset(time).getTotalSeconds();
        }
        if (change.isGap()) {
            return SKIPPED;
        }
        RepeatedHour hour =
                repeatedHours.computeIfAbsent(change.getInstant(), any -> new RepeatedHour(previous > local));
        return local
                - (hour.isAfterChange(local) ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds();
    }

    private static final class RepeatedHour {
        private final boolean newestFirst;
        private final Set<Long> seen = new HashSet<>();
        private long furthest = Long.MIN_VALUE;
        private boolean turnedBack;

        RepeatedHour(boolean newestFirst) {
            this.newestFirst = newestFirst;
        }

        /** A file sorted by local time has the passes side by side, and never turns back. */
        boolean isAfterChange(long local) {
            long progress = newestFirst ? -local : local;
            turnedBack |= progress < furthest;
            furthest = Math.max(furthest, progress);
            boolean secondPass = !seen.add(local) || turnedBack;
            return secondPass != newestFirst;
        }
    }
}
