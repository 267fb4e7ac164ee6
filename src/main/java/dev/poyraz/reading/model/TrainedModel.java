package dev.poyraz.reading.model;

import dev.poyraz.science.exergy.ExergyMethod;
import dev.poyraz.science.neural.Network;
import dev.poyraz.series.Resolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network with its scales and its purpose. This record is also the exported file, so a component may be added, but not
 * renamed or removed.
 *
 * @param resolution of the rows that it takes
 * @param hubHeightM at which its wind speed holds; null for a nacelle's own
 * @param formula null for a measured power
 * @param testRmseKw its typical error on rows that it was not trained on
 */
public record TrainedModel(
        Target target,
        Resolution resolution,
        @Nullable Double hubHeightM,
        List<Input> inputs,
        Span output,
        Network network,
        List<Double> weights,
        @Nullable Formula formula,
        double testRmseKw) {

    /** One input, in its feature's unit. */
    public record Input(Feature feature, Span span) {
        /** Every direction counts as seen. */
        public boolean knows(double value) {
            return feature == Feature.DIRECTION || span.holds(value);
        }
    }

    /** A network's input columns, from a column of values for each of these inputs. */
    public static double[][] scaled(List<Input> inputs, Function<Feature, double[]> values) {
        return inputs.stream()
                .flatMap(input -> (input.feature == Feature.DIRECTION
                                ? Stream.<DoubleUnaryOperator>of(
                                        degrees -> Math.sin(Math.toRadians(degrees)),
                                        degrees -> Math.cos(Math.toRadians(degrees)))
                                : Stream.<DoubleUnaryOperator>of(input.span::scaled))
                        .map(scale -> Arrays.stream(values.apply(input.feature))
                                .map(scale)
                                .toArray()))
                .toArray(double[][]::new);
    }

    /** A power is never below zero, or below what the turbine drew in training. */
    public double[] predictKw(Function<Feature, double[]> values) {
        double leastKw = formula != null && formula.method() == ExergyMethod.MENGI_METLEK
                ? Double.NEGATIVE_INFINITY
                : Math.min(0, output.least());
        return Arrays.stream(network.outputs(
                        weights.stream().mapToDouble(Double::doubleValue).toArray(), scaled(inputs, values)))
                .map(scaled -> Math.max(leastKw, output.real(scaled)))
                .toArray();
    }

    public TrainedModel withTestError(double rmseKw) {
        return new TrainedModel(target, resolution, hubHeightM, inputs, output, network, weights, formula, rmseKw);
    }

    /** Such as "mean electricity of a day". */
    public String gives() {
        String what = formula == null
                ? "measured power"
                : formula.method() == ExergyMethod.SECOND_LAW ? "electricity" : "exergy as published";
        return resolution == Resolution.SUB_DAILY
                ? what
                : target == Target.EXERGY
                        ? what + " from " + (resolution == Resolution.DAILY ? "daily" : "monthly") + " means"
                        : "mean " + what + " of a " + (resolution == Resolution.DAILY ? "day" : "month");
    }
}
