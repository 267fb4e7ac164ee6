package dev.poyraz.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

/** A table's cell: a number, a text or nothing. In JSON it is just that value. */
public record Cell(@Nullable Double number, @Nullable String text) {
    /** Null for a number that is not finite. */
    public static @Nullable Double known(double number) {
        return Double.isFinite(number) ? number : null;
    }

    static Cell of(@Nullable Double number) {
        return new Cell(number != null && Double.isFinite(number) ? number : null, null);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Cell fromJson(Object value) {
        if (value instanceof Number number) {
            return of(number.doubleValue());
        }
        return new Cell(null, value.equals("") ? null : value.toString());
    }

    @JsonValue
    Object toJson() {
        return number != null ? number : requireNonNullElse(text, "");
    }
}
