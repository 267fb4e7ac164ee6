package dev.poyraz.science.pair;

import dev.poyraz.science.wind.Bearings;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Gains at any angles, joined by straight lines round the circle. The angles rise within [0, 360). */
public record GainTable(List<GainPoint> points) implements PairGain {
    /** One row of the table. */
    public record GainPoint(double angleDeg, double gain) {}

    @Override
    public double at(double phiDeg) {
        double angle = Bearings.turned(0, phiDeg);
        int found = Collections.binarySearch(
                points, new GainPoint(angle, 0), Comparator.comparingDouble(GainPoint::angleDeg));
        if (found >= 0 || points.size() == 1) {
            return points.get(Math.max(0, found)).gain;
        }
        GainPoint before = points.get(Math.floorMod(-found - 2, points.size()));
        GainPoint after = points.get((-found - 1) % points.size());
        double share = Bearings.turned(angle, -before.angleDeg) / Bearings.turned(after.angleDeg, -before.angleDeg);
        return before.gain + share * (after.gain - before.gain);
    }
}
