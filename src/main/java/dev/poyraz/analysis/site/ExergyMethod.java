package dev.poyraz.analysis.site;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Refusal;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Whose efficiencies lead the result. Energy always comes from the second-law balance, and both are always reported. */
public enum ExergyMethod {
    SECOND_LAW,
    MENGI_METLEK;

    static @Nullable ExergyMethod parse(@Nullable String text) {
        return text == null
                ? null
                : Arrays.stream(values())
                        .filter(method -> method.toString().equals(text))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalid("method", "The method must be second-law or mengi-metlek."));
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
