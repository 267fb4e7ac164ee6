package dev.poyraz.science.turbine;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Electric power, and perhaps the thrust coefficient, against wind speed at standard density. */
public final class PowerCurve {
    private final double[] speedsMs;
    private final double[] powersKw;
    private final double[] thrustCoefficients;

    /** One point of a curve. Negative power is what an idle turbine draws. */
    public record Point(
            double speedMs, double powerKw, @Nullable Double thrustCoefficient) {
        public static Point of(double speedMs, double powerKw) {
            return new Point(speedMs, powerKw, null);
        }
    }

    /** From two or more finite points in order of rising speed. */
    public PowerCurve(List<Point> points) {
        speedsMs = points.stream().mapToDouble(Point::speedMs).toArray();
        powersKw = points.stream().mapToDouble(Point::powerKw).toArray();
        thrustCoefficients = points.stream()
                .mapToDouble(point -> requireNonNullElse(point.thrustCoefficient(), 0.0))
                .toArray();
        boolean rising = IntStream.range(1, speedsMs.length).allMatch(i -> speedsMs[i] > speedsMs[i - 1]);
        if (speedsMs.length < 2 || !rising || !Arrays.stream(powersKw).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A power curve needs two or more finite points at rising speeds");
        }
    }

    /** Tabulates a formula every 0.1 m/s. */
    static PowerCurve sampled(double fromMs, double toMs, DoubleUnaryOperator powerKw) {
        return new PowerCurve(LongStream.rangeClosed(Math.round(10 * fromMs), Math.round(10 * toMs))
                .mapToObj(tenths -> Point.of(tenths / 10.0, powerKw.applyAsDouble(tenths / 10.0)))
                .toList());
    }

    /** Linear between the points, zero below the first, and the last power above the last. */
    public double powerKw(double speedMs) {
        return interpolate(powersKw, speedMs);
    }

    /** Interpolated like the power; zero for a curve that states none. */
    public double thrustCoefficient(double speedMs) {
        return interpolate(thrustCoefficients, speedMs);
    }

    public double firstSpeedMs() {
        return speedsMs[0];
    }

    public double lastSpeedMs() {
        return speedsMs[speedsMs.length - 1];
    }

    public double peakKw() {
        return Arrays.stream(powersKw).max().orElseThrow();
    }

    public List<Point> points() {
        return IntStream.range(0, speedsMs.length)
                .mapToObj(i ->
                        new Point(speedsMs[i], powersKw[i], thrustCoefficients[i] > 0 ? thrustCoefficients[i] : null))
                .toList();
    }

    private double interpolate(double[] values, double speedMs) {
        int found = Arrays.binarySearch(speedsMs, speedMs);
        if (found >= 0) {
            return values[found];
        }
        int above = -found - 1;
        if (above == 0) {
            return 0;
        }
        if (above == values.length) {
            return values[above - 1];
        }
        double share = (speedMs - speedsMs[above - 1]) / (speedsMs[above] - speedsMs[above - 1]);
        return values[above - 1] + share * (values[above] - values[above - 1]);
    }
}
