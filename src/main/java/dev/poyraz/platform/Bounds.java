package dev.poyraz.platform;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The range that a numeric parameter must lie in, with the words to refuse it by. */
public record Bounds(String field, String label, double least, double most, String unit) {
    public double require(@Nullable Double value) {
        if (value == null) {
            throw Refusal.invalid(field, label + " is missing. Give a number from " + range() + ".");
        }
        if (!(value >= least && value <= most)) {
            throw Refusal.invalid(field, label + " is " + plain(value) + ", but must be from " + range() + ".");
        }
        return value;
    }

    public double orElse(@Nullable Double value, double fallback) {
        return value == null ? fallback : require(value);
    }

    public int wholeOrElse(@Nullable Integer value, int fallback) {
        return value == null ? fallback : (int) require(value.doubleValue());
    }

    public @Nullable Double optional(@Nullable Double value) {
        return value == null ? null : require(value);
    }

    private String range() {
        return (plain(least) + " to " + plain(most) + " " + unit).strip();
    }

    private static String plain(double value) {
        return Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "" + value;
    }
}
