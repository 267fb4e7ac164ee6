package dev.poyraz.science.pair;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The pair's gain over separate turbines at each whole bearing. */
public record BearingGains(List<Double> gains) {
    private static final double KEPT = 0.9;

    /** The bearings from one clockwise to the other. */
    public record Arc(int fromDeg, int toDeg) {}

    public static BearingGains of(double[] pairedKw, double aloneKw) {
        return new BearingGains(
                Arrays.stream(pairedKw).mapToObj(paired -> paired / aloneKw - 1).toList());
    }

    public double at(int bearingDeg) {
        return gains.get(Math.floorMod(bearingDeg, PairSweep.BEARINGS));
    }

    public int best() {
        return gains.indexOf(Collections.max(gains));
    }

    public int worst() {
        return gains.indexOf(Collections.min(gains));
    }

    /** The unbroken range round the best bearing that keeps 90% of a positive gain; empty if every bearing does. */
    public Optional<Arc> keepingMost() {
        int best = best();
        double least = KEPT * at(best);
        if (at(worst()) >= least) {
            return Optional.empty();
        }
        int from = best;
        int to = best;
        while (at(from - 1) >= least) {
            from--;
        }
        while (at(to + 1) >= least) {
            to++;
        }
        return Optional.of(new Arc(Math.floorMod(from, PairSweep.BEARINGS), to % PairSweep.BEARINGS));
    }
}
