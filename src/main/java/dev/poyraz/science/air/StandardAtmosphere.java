package dev.poyraz.science.air;

/** The troposphere of the International Standard Atmosphere (ISO 2533). */
public final class StandardAtmosphere {
    private static final double SEA_LEVEL_K = 288.15;
    private static final double SEA_LEVEL_PA = 101_325;
    private static final double EXPONENT = Air.GRAVITY / (Air.GAS_CONSTANT * Air.LAPSE_RATE);

    private StandardAtmosphere() {}

    public static Air at(double elevationM) {
        double temperatureK = SEA_LEVEL_K - Air.LAPSE_RATE * elevationM;
        return new Air(temperatureK, SEA_LEVEL_PA * Math.pow(temperatureK / SEA_LEVEL_K, EXPONENT));
    }

    /** The elevation in metres at which the standard atmosphere has this pressure. */
    public static double elevationOf(double pressurePa) {
        return SEA_LEVEL_K * (1 - Math.pow(pressurePa / SEA_LEVEL_PA, 1 / EXPONENT)) / Air.LAPSE_RATE;
    }
}
