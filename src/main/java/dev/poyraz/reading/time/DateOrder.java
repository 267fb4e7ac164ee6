package dev.poyraz.reading.time;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;

/** The order of the parts of a date such as 03/04/05. */
public enum DateOrder {
    DAY_FIRST("Day first"),
    MONTH_FIRST("Month first"),
    YEAR_FIRST("Year first");

    private final String label;

    DateOrder(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
