package dev.poyraz.science.wind;

import dev.poyraz.science.Checkpoint;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;

/** Fits a Weibull distribution to weighted speeds. A fit is empty for few samples, or for winds that hardly vary. */
public final class WeibullFit {
    private static final int FEWEST_SAMPLES = 30;
    private static final double LEAST_SHAPE = 0.5;
    private static final double MOST_SHAPE = 20;

    private WeibullFit() {}

    /** Maximum likelihood. Speeds of zero have no logarithm and are left out. */
    public static Optional<Weibull> byLikelihood(WindSamples wind) {
        WindSamples moving = wind.only(IntStream.range(0, wind.size())
                .filter(sample -> wind.speedsMs[sample] > 0)
                .toArray());
        double[] logs = Arrays.stream(moving.speedsMs).map(Math::log).toArray();
        double total = moving.sum(sample -> 1);
        double meanLog = moving.sum(sample -> logs[sample]) / total;
        return shapeWhere(moving, shape -> {
                    Checkpoint.pass();
                    double powers = 0;
                    double moments = 0;
                    for (int sample = 0; sample < logs.length; sample++) {
                        double term = moving.weights[sample] * Math.exp(shape * logs[sample]);
                        powers += term;
                        moments += term * logs[sample];
                    }
                    return moments / powers - meanLog - 1 / shape;
                })
                .map(shape -> new Weibull(
                        shape, Math.pow(moving.sum(sample -> Math.exp(shape * logs[sample])) / total, 1 / shape)));
    }

    /** Troen and Petersen (1989), European Wind Atlas: it keeps the mean cube and the share of time above the mean. */
    public static Optional<Weibull> byEnergy(WindSamples wind) {
        double[] speeds = wind.speedsMs;
        double total = wind.sum(sample -> 1);
        double mean = wind.sum(sample -> speeds[sample]) / total;
        double cube = wind.sum(sample -> speeds[sample] * speeds[sample] * speeds[sample]) / total;
        double above = wind.sum(sample -> speeds[sample] > mean ? 1 : 0) / total;
        DoubleFunction<Weibull> withCube = shape -> new Weibull(shape, Math.cbrt(cube / Gamma.gamma(1 + 3 / shape)));
        return shapeWhere(wind, shape -> withCube.apply(shape).exceedance(mean) - above)
                .map(withCube::apply);
    }

    private static Optional<Double> shapeWhere(WindSamples wind, UnivariateFunction isZero) {
        return wind.size() >= FEWEST_SAMPLES && isZero.value(LEAST_SHAPE) * isZero.value(MOST_SHAPE) < 0
                ? Optional.of(new BrentSolver(1e-7).solve(200, isZero, LEAST_SHAPE, MOST_SHAPE, 2))
                : Optional.empty();
    }
}
