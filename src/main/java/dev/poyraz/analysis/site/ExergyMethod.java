package dev.poyraz.analysis.site;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;

/** Whose efficiencies lead the result. Energy always comes from the second-law balance, and both are always reported. */
public enum ExergyMethod {
    SECOND_LAW,
    MENGI_METLEK;

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
