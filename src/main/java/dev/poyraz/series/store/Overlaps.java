package dev.poyraz.series.store;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Timing;
import dev.poyraz.series.Unit;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the records that were given more than once, apart for repeats within an upload and across uploads. */
public final class Overlaps {
    private final Tally within = new Tally();
    private final Tally across = new Tally();

    /** A value that replaced a different one. */
    public record Conflict(Unit unit, Instant time, Signal signal, double earlier, double later) {
        public String inWords(Timing timing) {
            return "%s of %s at %s is both %s and %s"
                    .formatted(
                            Names.quoted(signal.name()),
                            unit.name(),
                            timing.moment(time),
                            Digits.plain(earlier),
                            Digits.plain(later));
        }
    }

    /** The records that were repeated, and of those the ones whose values differed. */
    public static final class Tally {
        long repeated;
        long conflicting;

        @Nullable
        Conflict first;

        public long repeated() {
            return repeated;
        }

        public long conflicting() {
            return conflicting;
        }

        public Optional<Conflict> first() {
            return Optional.ofNullable(first);
        }
    }

    public Tally within() {
        return within;
    }

    public boolean acrossUploads() {
        return across.repeated > 0;
    }

    Tally across() {
        return across;
    }

    /** Says how each kind of overlap was resolved. */
    public void warn(Timing timing, Consumer<String> log) {
        if (across.repeated > 0) {
            String replaced = across.first()
                    .map(first -> " The newer files' values replace the older in "
                            + Digits.counted(across.conflicting, "record") + "; for instance, " + first.inWords(timing)
                            + ".")
                    .orElse(" Their values agree.");
            log.accept("Appended files repeat " + Digits.counted(across.repeated, "record") + " of earlier ones."
                    + replaced);
        }
        if (within.repeated > 0) {
            String differing = within.first()
                    .map(first -> " The values differ in " + Digits.fixed((double) within.conflicting, 0)
                            + ", and the last is kept; for instance, " + first.inWords(timing)
                            + ". If that is the hour at which summer time ends, set the time zone in the mapping.")
                    .orElse("");
            log.accept("Repeated, and counted once: " + Digits.counted(within.repeated, "record") + "." + differing);
        }
    }
}
