package dev.poyraz.science.turbine;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.science.air.Air;
import org.jspecify.annotations.Nullable;

/**
 * Whether a curve claims more than the wind can give.
 *
 * @param peakCoefficient the largest ratio of electric power to the wind's power
 * @param exceededFromMs the lowest point of the curve above the limit, or null where there is none
 */
public record BetzCheck(
        double peakCoefficient,
        double peakAtMs,
        @Nullable Double exceededFromMs,
        @Nullable Double exceededToMs) {

    public static BetzCheck of(Turbine turbine) {
        double peak = 0;
        double peakAt = 0;
        Double from = null;
        Double to = null;
        for (PowerCurve.Point point : turbine.curve().points()) {
            if (point.speedMs() <= 0) {
                continue;
            }
            double coefficient = point.powerKw() / turbine.windPowerKw(point.speedMs(), Air.STANDARD_DENSITY);
            if (coefficient > peak) {
                peak = coefficient;
                peakAt = point.speedMs();
            }
            if (coefficient > Turbine.BETZ_LIMIT) {
                from = requireNonNullElse(from, point.speedMs());
                to = point.speedMs();
            }
        }
        return new BetzCheck(peak, peakAt, from, to);
    }

    public boolean passes() {
        return exceededFromMs == null;
    }
}
