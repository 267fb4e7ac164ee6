package dev.poyraz.dataset.plot;

import dev.poyraz.platform.Digits;
import dev.poyraz.report.Drawing;
import dev.poyraz.report.Section;
import dev.poyraz.report.Sketch;
import dev.poyraz.report.Sketch.Spot;
import dev.poyraz.science.pair.PairGain;
import java.util.List;
import java.util.stream.IntStream;

/** A gain round the circle, with the pair drawn in the middle to show what the angle means. */
public final class GainPlot {
    private static final Spot CENTRE = new Spot(230, 205);
    private static final double RADIUS = 150;

    private GainPlot() {}

    public static Section section(PairGain gain, String origin) {
        return Section.titled("The gain by direction")
                .with(
                        "A paired turbine's power over that of one standing alone, from " + origin
                                + ". Its mean round the circle is " + Digits.fixed(gain.meanOver(0, 360), 3)
                                + ". The angle is the wind's direction less the bearing that the pair faces, clockwise seen from above.")
                .with(drawing(gain));
    }

    /** Two rotors from above, with an arrow to the bearing that they face. */
    public static void pair(Sketch sketch, Spot centre, double bearingDeg, double rotorRadius, double arrowLength) {
        List<Spot> rotors = List.of(
                centre.towards(bearingDeg - 90, 1.65 * rotorRadius),
                centre.towards(bearingDeg + 90, 1.65 * rotorRadius));
        sketch.line(rotors, Sketch.INK, 1.5).arrow(centre, bearingDeg, arrowLength, Sketch.ORANGE);
        for (Spot rotor : rotors) {
            sketch.disc(rotor, rotorRadius, Sketch.WHITE, Sketch.INK, "Rotor");
            for (int blade = 0; blade < 3; blade++) {
                Spot tip = rotor.towards(bearingDeg + 120 * blade, rotorRadius);
                sketch.line(List.of(rotor, tip), Sketch.INK, 1).disc(tip, rotorRadius / 6, Sketch.INK, Sketch.INK, "");
            }
        }
    }

    private static Drawing drawing(PairGain gain) {
        double top = Math.max(
                1.2, IntStream.range(0, 360).mapToDouble(gain::at).max().orElseThrow());
        Sketch sketch = new Sketch(460, 420);
        for (int angle = 0; angle < 360; angle += 45) {
            sketch.line(List.of(CENTRE, CENTRE.towards(angle, RADIUS)), Sketch.RULE, 1)
                    .label(CENTRE.towards(angle, RADIUS + 18), angle + "°");
        }
        for (double ring : new double[] {0.5, 1}) {
            sketch.disc(CENTRE, RADIUS * ring / top, Sketch.NONE, ring == 1 ? Sketch.INK : Sketch.RULE, "")
                    .label(CENTRE.towards(158, RADIUS * ring / top - 11), Digits.fixed(ring, 1));
        }
        sketch.line(
                IntStream.rangeClosed(0, 360)
                        .mapToObj(angle -> CENTRE.towards(angle, RADIUS * gain.at(angle) / top))
                        .toList(),
                Sketch.BLUE,
                2.5);
        pair(sketch, CENTRE, 0, 13, 50);
        return sketch.label(CENTRE.towards(0, RADIUS + 40), "Wind from the front: side by side")
                .label(CENTRE.towards(180, RADIUS + 42), "At 90° and 270° one rotor is in the other's wake")
                .titled("Gain by the angle that the wind comes from");
    }
}
