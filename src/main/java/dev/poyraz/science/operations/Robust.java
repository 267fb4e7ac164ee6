package dev.poyraz.science.operations;

import java.util.stream.DoubleStream;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Statistics of the values that are not NaN; NaN if there are none. */
final class Robust {
    private Robust() {}

    static double percentile(double[] values, double percent) {
        return new Percentile().evaluate(values, percent);
    }

    static double median(DoubleStream values) {
        return percentile(values.toArray(), 50);
    }

    static double mean(DoubleStream values) {
        return values.filter(Double::isFinite).average().orElse(Double.NaN);
    }
}
