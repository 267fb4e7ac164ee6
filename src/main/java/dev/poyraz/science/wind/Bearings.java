package dev.poyraz.science.wind;

import java.util.List;

/** Wind directions: where the wind comes from, in degrees clockwise from north. */
public final class Bearings {
    public static final List<String> POINTS = List.of("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" "));

    private Bearings() {}

    /** From the eastward and northward components of the air's motion: atan2(-u, -v), in [0, 360). */
    public static double ofComponents(double eastward, double northward) {
        return (Math.toDegrees(Math.atan2(-eastward, -northward)) + 360) % 360;
    }

    /** Sectors are half-open, and the first is centred on north, so it holds both 359 and 1. */
    public static int sector(double degrees, int sectors) {
        return Math.floorMod((int) Math.floor(degrees * sectors / 360 + 0.5), sectors);
    }

    /** A bearing turned clockwise, in [0, 360). */
    public static double turned(double bearingDeg, double byDeg) {
        double sum = (bearingDeg + byDeg) % 360;
        return sum < 0 ? (sum + 360) % 360 : sum + 0.0;
    }

    /** The shortest turn from one bearing to another, in [-180, 180). */
    public static double between(double fromDeg, double toDeg) {
        return turned(toDeg, 180 - fromDeg) - 180;
    }

    /** The nearest of the sixteen points, such as NNE. */
    public static String point(double bearingDeg) {
        return POINTS.get(sector(bearingDeg, POINTS.size()));
    }
}
