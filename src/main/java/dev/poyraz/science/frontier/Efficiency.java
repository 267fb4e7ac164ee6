package dev.poyraz.science.frontier;

/** Output as a share of the frontier's, with a 95% interval that takes the fitted parameters as known; NaN if none. */
public record Efficiency(double mean, double low, double high) {
    public static final Efficiency NONE = withoutInterval(Double.NaN);

    static Efficiency withoutInterval(double mean) {
        return new Efficiency(mean, Double.NaN, Double.NaN);
    }
}
