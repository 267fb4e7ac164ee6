package dev.poyraz.science.wind;

/** Wind directions: where the wind comes from, in degrees clockwise from north. */
public final class Bearings {
    private Bearings() {}

    /** From the eastward and northward components of the air's motion: atan2(-u, -v), in [0, 360). */
    public static double ofComponents(double eastward, double northward) {
        return (Math.toDegrees(Math.atan2(-eastward, -northward)) + 360) % 360;
    }

    /** Sectors are half-open, and the first is centred on north, so it holds both 359 and 1. */
    public static int sector(double degrees, int sectors) {
        return Math.floorMod((int) Math.floor(degrees * sectors / 360 + 0.5), sectors);
    }
}
