package dev.poyraz.science.exergy;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Whose exergy: that of the second-law balance, or the one that Mengi and Metlek published. */
public enum ExergyMethod {
    SECOND_LAW,
    MENGI_METLEK;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
