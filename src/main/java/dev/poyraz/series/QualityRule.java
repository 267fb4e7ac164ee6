package dev.poyraz.series;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;

/** A reason to keep a value out of analyses. Each can be turned off for a data set. */
public enum QualityRule {
    FILL("Fill values", "Numbers such as −999 that stand for no measurement."),
    RANGE("Out of range", "Values that the quantity cannot have, and spikes of power."),
    STUCK("Stuck sensors", "Wind that does not change for hours, or air for days.");

    private final String label;
    private final String meaning;

    QualityRule(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    public String label() {
        return label;
    }

    public String meaning() {
        return meaning;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
