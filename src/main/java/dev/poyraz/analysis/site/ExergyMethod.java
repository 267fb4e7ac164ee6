package dev.poyraz.analysis.site;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Whose efficiencies lead the result. Energy always comes from the second-law balance, and both are always reported. */
public enum ExergyMethod {
    SECOND_LAW,
    MENGI_METLEK;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
