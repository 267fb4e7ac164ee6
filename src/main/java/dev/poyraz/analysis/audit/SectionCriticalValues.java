package dev.poyraz.analysis.audit;

import dev.poyraz.science.frontier.FrontierFit;
import dev.poyraz.science.frontier.Inefficiency;
import dev.poyraz.science.frontier.RatioTest;
import dev.poyraz.science.frontier.Sample;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Critical values for periods fitted alone. A simulation takes seconds and an audit has dozens of such fits, so each size
 * is simulated once, on seeded normal inputs. The inputs matter less than the simulation's own error.
 */
final class SectionCriticalValues {
    private static final Map<List<Integer>, Double> KNOWN = new ConcurrentHashMap<>();

    private SectionCriticalValues() {}

    static double of(int rows, int regressors, Runnable heartbeat) {
        List<Integer> size = List.of(rows, regressors);
        Double value = KNOWN.get(size);
        if (value == null) {
            Random random = new Random(1);
            Supplier<double[]> column = () ->
                    DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
            Sample sample = Sample.of(
                    column.get(), Stream.generate(column).limit(regressors).toList());
            FrontierFit fit = FrontierFit.of(sample, Inefficiency.HALF_NORMAL);
            value = RatioTest.of(sample, Inefficiency.HALF_NORMAL, fit, share -> heartbeat.run())
                    .criticalValue();
            KNOWN.put(size, value);
        }
        return value;
    }
}
