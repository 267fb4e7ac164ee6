package dev.poyraz.science.air;

/** Air at one place and time, treated as a dry ideal gas. */
public record Air(double temperatureK, double pressurePa) {
    public static final double GAS_CONSTANT = 287.05; // J/(kg K)
    public static final double ZERO_CELSIUS_K = 273.15;

    /** The density that power curves are published for, in kg/m³. */
    public static final double STANDARD_DENSITY = 1.225;

    static final double GRAVITY = 9.80665; // m/s²
    static final double LAPSE_RATE = 0.0065; // K/m

    public static Air ofCelsius(double temperatureC, double pressurePa) {
        return new Air(temperatureC + ZERO_CELSIUS_K, pressurePa);
    }

    /** Density in kg/m³: p / (R T). */
    public double density() {
        return pressurePa / (GAS_CONSTANT * temperatureK);
    }

    /**
     * The air higher up: T falls 0.0065 K/m, and p falls by exp(-g dz / (R T)).
     *
     * @param aboveThermometerM the rise from the height at which the temperature holds
     * @param aboveBarometerM the rise from the height at which the pressure holds
     */
    public Air raisedBy(double aboveThermometerM, double aboveBarometerM) {
        double thinning = Math.exp(-GRAVITY * aboveBarometerM / (GAS_CONSTANT * temperatureK));
        return new Air(temperatureK - LAPSE_RATE * aboveThermometerM, pressurePa * thinning);
    }
}
