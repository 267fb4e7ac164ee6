package dev.poyraz.dataset.series;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a record sums up its interval. */
public enum Statistic {
    MEAN,
    MINIMUM,
    MAXIMUM;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
