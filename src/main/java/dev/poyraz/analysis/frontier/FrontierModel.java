package dev.poyraz.analysis.frontier;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;

/** How the rows' inefficiencies are related. */
public enum FrontierModel {
    CROSS_SECTION("Cross-section: each row has its own score"),
    PANEL("Panel: each unit has one score"),
    TIME_VARYING("Time-varying panel (Battese and Coelli 1992)"),
    INEFFICIENCY_EFFECTS("Inefficiency explained by other columns (Battese and Coelli 1995)");

    private final String label;

    FrontierModel(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    boolean isPanel() {
        return this == PANEL || this == TIME_VARYING;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
