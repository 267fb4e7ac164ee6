package dev.poyraz.science.turbine;

import dev.poyraz.science.air.Air;

/** A pitch-regulated turbine modelled from its rating and rotor alone, for when no curve is at hand. */
public final class GenericTurbine {
    private static final double POWER_COEFFICIENT = 0.44; // electric, typical of partial load
    private static final double KNEE_SHARPNESS = 6; // turbulence rounds the corner at rated power
    private static final double CUT_IN_MS = 3;
    private static final double CUT_OUT_MS = 25;

    private GenericTurbine() {}

    /** P = (W^-6 + rated^-6)^(-1/6) between 3 and 25 m/s, where W is 0.44 of the wind's power. */
    public static Turbine of(double ratedPowerKw, double sweptAreaM2) {
        PowerCurve curve = PowerCurve.sampled(CUT_IN_MS, CUT_OUT_MS, speed -> {
            double unlimitedKw =
                    POWER_COEFFICIENT * 0.5 * Air.STANDARD_DENSITY * sweptAreaM2 * Math.pow(speed, 3) / 1000;
            return ratedPowerKw
                    * Math.pow(1 + Math.pow(ratedPowerKw / unlimitedKw, KNEE_SHARPNESS), -1 / KNEE_SHARPNESS);
        });
        return new Turbine(curve, sweptAreaM2, ratedPowerKw, CUT_OUT_MS);
    }
}
