package dev.poyraz.siting.investor;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Timing;

/** Whether the wind was measured at the site, which decides how far it is trusted. */
public enum WindOrigin {
    MAST,
    REANALYSIS;

    /** Masts log every ten minutes. Coarser records that do not say where they are from get the cautious reading. */
    static WindOrigin of(SeriesDescription series) {
        return !series.modelled() && series.timing().stepSeconds() <= Timing.HOUR_SECONDS / 4 ? MAST : REANALYSIS;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
