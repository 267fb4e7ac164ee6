package dev.poyraz.science.turbine;

import dev.poyraz.science.air.Air;

/** A power curve with the rotor that makes it, the nameplate rating, and the wind speed above which it stops. */
public record Turbine(PowerCurve curve, double sweptAreaM2, double ratedPowerKw, double cutOutMs) {
    /** The largest share of the wind's power that any open rotor can take. */
    public static final double BETZ_LIMIT = 16.0 / 27;

    public static double discAreaM2(double diameterM) {
        return Math.PI * diameterM * diameterM / 4;
    }

    /** The speed that carries the same power in standard air: V (rho / 1.225)^(1/3), as in IEC 61400-12-1. */
    public static double equivalentSpeedMs(double speedMs, double density) {
        return speedMs * Math.cbrt(density / Air.STANDARD_DENSITY);
    }

    public Turbine withCutOut(double speedMs) {
        return new Turbine(curve, sweptAreaM2, ratedPowerKw, speedMs);
    }

    /** The power of the wind through the rotor: 0.5 rho A V³. */
    public double windPowerKw(double speedMs, double density) {
        return 0.5 * density * sweptAreaM2 * speedMs * speedMs * speedMs / 1000;
    }

    /** The curve at the equivalent speed. Cut-out follows the real speed, which is what the controller measures. */
    public double powerKw(double speedMs, double density) {
        return speedMs > cutOutMs ? 0 : curve.powerKw(equivalentSpeedMs(speedMs, density));
    }
}
