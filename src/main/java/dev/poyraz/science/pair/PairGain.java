package dev.poyraz.science.pair;

import java.util.stream.IntStream;

/** A paired turbine's power coefficient over that of one standing alone. */
public interface PairGain {
    /** Phi is the wind's direction less the bearing that the pair faces. At 0° the rotors stand side by side in the wind. */
    double at(double phiDeg);

    /** Over the angles from one to the next clockwise. */
    default double meanOver(double fromDeg, double widthDeg) {
        int steps = (int) Math.ceil(10 * widthDeg);
        return IntStream.range(0, steps)
                .mapToDouble(step -> at(fromDeg + widthDeg * (step + 0.5) / steps))
                .average()
                .orElseThrow();
    }
}
