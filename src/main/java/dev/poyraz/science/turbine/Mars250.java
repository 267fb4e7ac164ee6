package dev.poyraz.science.turbine;

/** The 250 kW turbine of Mengi and Metlek (2020), Tables 1 and 2. */
public final class Mars250 {
    public static final double HUB_HEIGHT_M = 50;
    public static final double ROTOR_DIAMETER_M = 26;

    private static final double RATED_KW = 250;
    private static final double CUT_IN_MS = 4;
    private static final double CUT_OUT_MS = 25;

    /** From V^10 down to the constant. */
    private static final double[] COEFFICIENTS = {
        -8.47015071e-11,
        2.093134223e-8,
        -2.201091719e-6,
        1.287287668e-4,
        -4.577408717e-3,
        0.1011975583,
        -1.356495025,
        10.12932888,
        -34.79795152,
        50.64102792,
        -4.511939453e-2
    };

    private Mars250() {}

    public static Turbine turbine() {
        PowerCurve curve = PowerCurve.sampled(CUT_IN_MS, CUT_OUT_MS, Mars250::polynomialKw);
        return new Turbine(curve, Turbine.discAreaM2(ROTOR_DIAMETER_M), RATED_KW, CUT_OUT_MS);
    }

    /** The paper's fitted curve, which knows neither cut-in nor cut-out. */
    public static double polynomialKw(double speedMs) {
        double power = 0;
        for (double coefficient : COEFFICIENTS) {
            power = power * speedMs + coefficient;
        }
        return power;
    }
}
