package dev.poyraz.report;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.report.Sketch.Spot;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A part of the world round a centre, so many degrees of longitude wide, with shapes that are true at its middle latitude. */
public record MapView(double latitude, double longitude, double spanDeg) {
    public static final int WIDTH = 780;
    public static final int HEIGHT = 380;
    public static final MapView WORLD = new MapView(12, 0, 360);

    private static final double LEAST_SPAN_DEG = 1.5;
    private static final double USUAL_SPAN_DEG = 7;
    private static final int MARGIN = 3;

    public MapView {
        latitude = Math.max(-85, Math.min(85, latitude));
        longitude = Math.IEEEremainder(longitude, 360);
        spanDeg = Math.max(LEAST_SPAN_DEG, Math.min(360, spanDeg));
    }

    /** The view that holds some places, each with its longitude as x and its latitude as y. */
    public static MapView of(List<Spot> places) {
        if (places.isEmpty()) {
            return WORLD;
        }
        DoubleSummaryStatistics across = places.stream().mapToDouble(Spot::x).summaryStatistics();
        DoubleSummaryStatistics up = places.stream().mapToDouble(Spot::y).summaryStatistics();
        MapView least =
                new MapView((up.getMin() + up.getMax()) / 2, (across.getMin() + across.getMax()) / 2, USUAL_SPAN_DEG);
        double needed = 1.25
                * Math.max(
                        across.getMax() - across.getMin(),
                        (up.getMax() - up.getMin()) * USUAL_SPAN_DEG / least.heightDeg());
        return new MapView(least.latitude, least.longitude, Math.max(USUAL_SPAN_DEG, needed));
    }

    public double heightDeg() {
        return spanDeg * HEIGHT / WIDTH * Math.max(0.3, Math.cos(Math.toRadians(latitude)));
    }

    public Spot spot(double placeLatitude, double placeLongitude) {
        return projected(placeLatitude, longitude + Math.IEEEremainder(placeLongitude - longitude, 360));
    }

    /** Sea, countries and grid lines, with room for a legend below. */
    public Sketch sketch(int legendHeight) {
        Sketch sketch = new Sketch(WIDTH, HEIGHT + legendHeight).box(new Spot(0, 0), WIDTH, HEIGHT, "#e3eff6");
        for (Outlines.Ring ring : Outlines.RINGS) {
            for (int turn = -360; turn <= 360; turn += 360) {
                boolean seen = ring.longitudes().getMax() + turn > longitude - spanDeg / 2
                        && ring.longitudes().getMin() + turn < longitude + spanDeg / 2
                        && ring.latitudes().getMax() > latitude - heightDeg() / 2
                        && ring.latitudes().getMin() < latitude + heightDeg() / 2;
                List<Spot> corners = seen ? outline(ring, turn) : List.of();
                if (corners.size() > 2) {
                    sketch.area(corners, "#f7f5ef", "#9aa8b2", "");
                }
            }
        }
        grid(sketch);
        return sketch.box(new Spot(0, HEIGHT), WIDTH, legendHeight, Sketch.WHITE);
    }

    private void grid(Sketch sketch) {
        int step = IntStream.of(1, 2, 5, 10, 30)
                .filter(each -> spanDeg / each <= 10)
                .findFirst()
                .orElse(60);
        for (int degree = step * (int) Math.ceil((longitude - 0.45 * spanDeg) / step);
                degree < longitude + 0.48 * spanDeg;
                degree += step) {
            double x = projected(0, degree).x();
            long east = Math.round(Math.IEEEremainder(degree, 360));
            sketch.line(List.of(new Spot(x, 0), new Spot(x, HEIGHT - 20)), Sketch.RULE, 0.5)
                    .label(new Spot(x, HEIGHT - 10), Math.abs(east) + (east < 0 ? "°W" : "°E"));
        }
        for (int degree = -90 / step * step; degree <= 90; degree += step) {
            double y = projected(degree, 0).y();
            if (y > 10 && y < HEIGHT - 24) {
                sketch.line(List.of(new Spot(42, y), new Spot(WIDTH, y)), Sketch.RULE, 0.5)
                        .label(new Spot(4, y), Math.abs(degree) + (degree < 0 ? "°S" : "°N"), "start");
            }
        }
    }

    /** Corners outside are pressed to a frame just beyond the edge, and those within a pixel or two of the last are dropped. */
    private List<Spot> outline(Outlines.Ring ring, int turn) {
        List<Spot> kept = new ArrayList<>();
        Spot before = null;
        for (Spot corner : ring.corners()) {
            Spot free = projected(corner.y(), corner.x() + turn);
            // A long border must be cut up, or pressing its ends would bend the part that shows.
            int pieces = before == null
                    ? 1
                    : 1 + (int) Math.min(400, Math.hypot(free.x() - before.x(), free.y() - before.y()) / 25);
            for (int piece = 1; piece <= pieces; piece++) {
                Spot from = requireNonNullElse(before, free);
                keep(
                        kept,
                        new Spot(
                                from.x() + (free.x() - from.x()) * piece / pieces,
                                from.y() + (free.y() - from.y()) * piece / pieces));
            }
            before = free;
        }
        return kept;
    }

    private static void keep(List<Spot> kept, Spot free) {
        Spot spot = new Spot(
                Math.max(-MARGIN, Math.min(WIDTH + MARGIN, free.x())),
                Math.max(-MARGIN, Math.min(HEIGHT + MARGIN, free.y())));
        int last = kept.size() - 1;
        if (last > 0
                && !spot.equals(free)
                && ((spot.x() == kept.get(last).x()
                                && spot.x() == kept.get(last - 1).x())
                        || (spot.y() == kept.get(last).y()
                                && spot.y() == kept.get(last - 1).y()))) {
            kept.set(last, spot);
        } else if (last < 0
                || Math.hypot(
                                spot.x() - kept.get(last).x(),
                                spot.y() - kept.get(last).y())
                        > 1.5) {
            kept.add(spot);
        }
    }

    private Spot projected(double placeLatitude, double placeLongitude) {
        return new Spot(
                WIDTH * (0.5 + (placeLongitude - longitude) / spanDeg),
                HEIGHT * (0.5 - (placeLatitude - latitude) / heightDeg()));
    }
}
