package dev.poyraz.analysis.frontier;

import dev.poyraz.platform.Refusal;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Columns;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Periods on an even scale, so that a gap in a panel counts as time. */
final class Periods {
    private static final Pattern MONTH = Pattern.compile("((?:19|20)\\d\\d)-?(0[1-9]|1[0-2])(-?01)?");
    private static final Pattern DATE = Pattern.compile("(?:19|20)\\d\\d(-?)[01]\\d\\1[0-3]\\d");

    final double[] values;

    /** What one step on the scale is. */
    final String step;

    private Periods(double[] values, String step) {
        this.values = values;
        this.step = step;
    }

    /** 202012 and 202101 are a month apart, not 89. */
    static Periods of(Channel column, double[] stored) {
        List<String> texts = Arrays.stream(stored)
                .mapToObj(value -> Columns.text(column, value))
                .toList();
        if (texts.stream().allMatch(MONTH.asMatchPredicate())) {
            return new Periods(
                    texts.stream()
                            .map(Periods::digits)
                            .mapToDouble(
                                    text -> 12.0 * Integer.parseInt(text, 0, 4, 10) + Integer.parseInt(text, 4, 6, 10))
                            .toArray(),
                    "month");
        }
        if (texts.stream().allMatch(DATE.asMatchPredicate())) {
            return new Periods(
                    texts.stream().mapToDouble(text -> day(column, text)).toArray(), "day");
        }
        if (!column.labels().isEmpty()) {
            throw unreadable(
                    column,
                    texts.stream()
                            .filter(DATE.asMatchPredicate()
                                    .or(MONTH.asMatchPredicate())
                                    .negate())
                            .findFirst()
                            .orElse(texts.get(0)));
        }
        return new Periods(stored, "step of " + Columns.name(column));
    }

    private static double day(Channel column, String text) {
        try {
            return (double) LocalDate.parse(digits(text), DateTimeFormatter.BASIC_ISO_DATE)
                    .toEpochDay();
        } catch (DateTimeParseException noDate) {
            throw unreadable(column, text);
        }
    }

    private static String digits(String text) {
        return text.replace("-", "");
    }

    private static Refusal unreadable(Channel column, String text) {
        return Refusal.invalid(
                "period",
                Columns.quoted(column) + " holds \"" + text
                        + "\". The periods must all be numbers, or months such as 2024-03, or dates such as 2024-03-31.");
    }
}
