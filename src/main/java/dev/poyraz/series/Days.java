package dev.poyraz.series;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Whole days on a series' clock, with both ends included. An end that is null is open. */
public record Days(@Nullable LocalDate from, @Nullable LocalDate to) {
    public static final Days ALL = new Days(null, null);

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.US);

    /** What an analysis's parameters ask for, or a refusal. */
    public static Days askedIn(Object parameters) {
        if (!(parameters instanceof Dated asked)) {
            return ALL;
        }
        LocalDate from = day("from", asked.from());
        LocalDate to = day("to", asked.to());
        if (from != null && to != null && from.isAfter(to)) {
            throw Refusal.invalid(
                    "from",
                    "The period starts on " + DAY.format(from) + ", after its end on " + DAY.format(to)
                            + ". Swap \"from\" and \"to\".");
        }
        return new Days(from, to);
    }

    /** The days that a time touches, up to but without its end. */
    public static Days touchedBy(@Nullable Instant start, @Nullable Instant end) {
        return new Days(
                start == null ? null : LocalDate.ofInstant(start, ZoneOffset.UTC),
                end == null ? null : LocalDate.ofInstant(end.minusNanos(1), ZoneOffset.UTC));
    }

    public @Nullable Instant start() {
        return from == null ? null : from.atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    /** The first moment after the last day. */
    public @Nullable Instant end() {
        return to == null ? null : to.plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    /** Such as "from 1 Mar 2020 to 30 Apr 2020". */
    public String inWords() {
        if (from == null) {
            return to == null ? "at any time" : "up to " + DAY.format(to);
        }
        if (to == null) {
            return "from " + DAY.format(from) + " on";
        }
        return from.equals(to) ? "on " + DAY.format(from) : "from " + DAY.format(from) + " to " + DAY.format(to);
    }

    private static @Nullable LocalDate day(String field, @Nullable String text) {
        if (text == null) {
            return null;
        }
        String fault = Names.quoted(text) + " (" + field + ") is not a day. Write it as 2020-03-31.";
        Refusal.require(text.matches("[1-9]\\d{3}-\\d\\d-\\d\\d"), field, fault);
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException impossible) {
            throw Refusal.invalid(field, fault);
        }
    }
}
