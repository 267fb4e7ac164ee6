package dev.poyraz.series;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;

/** What one record of a series stands for. */
public enum Resolution {
    SUB_DAILY,
    DAILY,
    MONTHLY,

    /** The long-term mean of a calendar month. Its records are stored under {@link #CLIMATOLOGY_YEAR}. */
    CLIMATOLOGY,

    /** A row of a plain table. Its stored time is its number. */
    UNTIMED;

    public static final int CLIMATOLOGY_YEAR = 2001;

    /** A climatology's records are monthly means too. */
    public Resolution ofOneRecord() {
        return this == CLIMATOLOGY ? MONTHLY : this;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
