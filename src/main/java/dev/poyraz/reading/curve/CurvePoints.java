package dev.poyraz.reading.curve;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.science.turbine.PowerCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes a usable curve of the points in a file, whatever its format. */
final class CurvePoints {
    private static final int FEWEST = 3;
    private static final double LARGEST_THRUST_COEFFICIENT = 3;
    private static final double STEP_WIDTH_MS = 1e-6;

    private CurvePoints() {}

    /** In order of speed. Two points at one speed are a step, as at cut-in or cut-out, if one of them is zero. */
    static List<PowerCurve.Point> checked(SourceFile file, List<PowerCurve.Point> found) {
        List<PowerCurve.Point> points = new ArrayList<>(found.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(PowerCurve.Point::speedMs)
                        .thenComparingDouble(PowerCurve.Point::powerKw))
                .toList());
        if (points.size() < FEWEST || points.stream().noneMatch(point -> point.powerKw() > 0)) {
            throw file.refusal(
                    "is not a power curve: that needs at least " + FEWEST + " points, and some power above zero.");
        }
        if (points.get(0).speedMs() < 0) {
            throw file.refusal(
                    "has a negative wind speed, " + Digits.plain(points.get(0).speedMs()) + ".");
        }
        for (PowerCurve.Point point : points) {
            double thrust = requireNonNullElse(point.thrustCoefficient(), 0.0);
            if (thrust < 0 || thrust > LARGEST_THRUST_COEFFICIENT) {
                throw file.refusal("has a thrust of " + Digits.plain(thrust)
                        + ", which cannot be a thrust coefficient. Give the coefficient, or remove the column.");
            }
        }
        for (int index = 1; index < points.size(); index++) {
            PowerCurve.Point idle = points.get(index - 1);
            PowerCurve.Point running = points.get(index);
            if (idle.speedMs() != running.speedMs()) {
                continue;
            }
            if (idle.powerKw() != 0) {
                throw file.refusal(
                        "gives two powers at " + Digits.plain(idle.speedMs()) + " m/s, " + Digits.plain(idle.powerKw())
                                + " and " + Digits.plain(running.powerKw()) + " kW. Keep one curve in a file.");
            }
            boolean cutOut = index > 1 && points.get(index - 2).powerKw() > 0;
            points.set(index - 1, PowerCurve.Point.of(idle.speedMs() + (cutOut ? STEP_WIDTH_MS : -STEP_WIDTH_MS), 0));
        }
        points.sort(Comparator.comparingDouble(PowerCurve.Point::speedMs));
        return points;
    }
}
