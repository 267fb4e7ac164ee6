package dev.poyraz.science.wind;

/** How wind speed grows with height. */
public sealed interface Shear {
    /** The customary exponent for open, level ground. */
    PowerLaw ONE_SEVENTH = new PowerLaw(1.0 / 7);

    /** The speed at {@code toM} as a multiple of the speed at {@code fromM}. */
    double factor(double fromM, double toM);

    /** V ~ z^exponent. */
    record PowerLaw(double exponent) implements Shear {
        @Override
        public double factor(double fromM, double toM) {
            return Math.pow(toM / fromM, exponent);
        }
    }

    /** V ~ ln(z / z0), for heights above the roughness length z0. */
    record LogLaw(double roughnessLengthM) implements Shear {
        @Override
        public double factor(double fromM, double toM) {
            return Math.log(toM / roughnessLengthM) / Math.log(fromM / roughnessLengthM);
        }
    }
}
