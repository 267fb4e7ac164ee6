package dev.poyraz.science.operations;

import java.util.stream.DoubleStream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.ranking.NaNStrategy;

/** Statistics of the values that are not NaN; NaN if there are none. */
final class Robust {
    private Robust() {}

    /** Takes no NaN. */
    static double percentile(double[] values, double percent) {
        // By default it would first copy the values to look for NaNs.
        return new Percentile().withNaNStrategy(NaNStrategy.FIXED).evaluate(values, percent);
    }

    static double median(DoubleStream values) {
        return percentile(values.filter(value -> !Double.isNaN(value)).toArray(), 50);
    }

    static double mean(DoubleStream values) {
        return values.filter(Double::isFinite).average().orElse(Double.NaN);
    }
}
