package dev.poyraz.science.turbine;

/** A vertical-axis turbine of the Windspire's class, modelled from its published size and peak power. */
public final class Windspire {
    public static final double HUB_HEIGHT_M = 10;

    private static final double PEAK_KW = 1.2;
    private static final double SWEPT_AREA_M2 = 1.2 * 6.1;
    // Assumed:
    private static final double CUT_IN_MS = 4;
    private static final double RATED_MS = 11.2;
    private static final double CUT_OUT_MS = 25;

    private Windspire() {}

    /** Power rises with the cube of the speed from cut-in to the peak. */
    public static Turbine turbine() {
        double start = Math.pow(CUT_IN_MS, 3);
        PowerCurve curve = PowerCurve.sampled(
                CUT_IN_MS,
                CUT_OUT_MS,
                speed -> PEAK_KW * Math.min(1, (Math.pow(speed, 3) - start) / (Math.pow(RATED_MS, 3) - start)));
        return new Turbine(curve, SWEPT_AREA_M2, PEAK_KW, CUT_OUT_MS);
    }
}
