package dev.poyraz.analysis.surrogate;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;
import dev.poyraz.series.Resolution;

/** What hourly records are averaged over. */
public enum MeanPeriod {
    DAY(Resolution.DAILY),
    MONTH(Resolution.MONTHLY);

    final Resolution resolution;

    MeanPeriod(Resolution resolution) {
        this.resolution = resolution;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
