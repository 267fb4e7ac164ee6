package dev.poyraz.siting.investor;

import dev.poyraz.science.finance.Investment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One site after losses.
 *
 * @param sensitivity by how many percent the energy changes with 1% of wind speed
 * @param levels for 1, 10 and 20 years
 * @param atP90 with the P90 of the lifetime; null without costs, as is the other
 */
public record SiteYield(
        double sensitivity,
        List<Uncertainty> uncertainties,
        List<Level> levels,
        Investment.@Nullable Returns atP50,
        Investment.@Nullable Returns atP90) {
    /** A standard deviation as it was stated, and as a share of the energy. */
    public record Uncertainty(Share stated, boolean ofSpeed, double ofEnergy) {}

    /** The mean annual energy over so many years, and its standard deviation as a share. */
    public record Level(int years, double sigma, double p50Mwh, double p75Mwh, double p90Mwh, double p99Mwh) {}

    /** The horizon of the headline P90. */
    public Level tenYears() {
        return levels.get(1);
    }
}
