package dev.poyraz.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** The countries' outlines, from the bundled TopoJSON file. */
final class Outlines {
    /** Each a closed ring of longitude (x) and latitude (y). One that crosses the date line runs on past 180°. */
    static final List<Ring> RINGS = read();

    record Ring(List<Sketch.Spot> corners, DoubleSummaryStatistics longitudes, DoubleSummaryStatistics latitudes) {}

    private Outlines() {}

    private static List<Ring> read() {
        try (InputStream in = requireNonNull(Outlines.class.getResourceAsStream("/atlas/countries-50m.json"))) {
            JsonNode topology = new ObjectMapper().readTree(in);
            List<List<Sketch.Spot>> arcs = topology.get("arcs")
                    .valueStream()
                    .map(arc -> decoded(arc, topology.get("transform")))
                    .toList();
            return topology.at("/objects/countries/geometries")
                    .valueStream()
                    .flatMap(country -> country.get("type").asText().equals("Polygon")
                            ? Stream.of(country.get("arcs"))
                            : country.get("arcs").valueStream())
                    .map(polygon -> ring(polygon.get(0), arcs))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An arc holds whole steps from one point to the next. */
    private static List<Sketch.Spot> decoded(JsonNode steps, JsonNode transform) {
        double longitude = transform.at("/translate/0").asDouble();
        double latitude = transform.at("/translate/1").asDouble();
        List<Sketch.Spot> points = new ArrayList<>();
        for (JsonNode step : steps) {
            longitude += step.get(0).asDouble() * transform.get("scale").get(0).asDouble();
            latitude += step.get(1).asDouble() * transform.get("scale").get(1).asDouble();
            points.add(new Sketch.Spot(longitude, latitude));
        }
        return points;
    }

    /** A negative number stands for the arc of its complement, backwards. */
    private static Ring ring(JsonNode numbers, List<List<Sketch.Spot>> arcs) {
        List<Sketch.Spot> corners = new ArrayList<>();
        for (JsonNode number : numbers) {
            List<Sketch.Spot> arc = new ArrayList<>(arcs.get(number.asInt() < 0 ? ~number.asInt() : number.asInt()));
            if (number.asInt() < 0) {
                Collections.reverse(arc);
            }
            for (Sketch.Spot point : arc) {
                double turns = corners.isEmpty()
                        ? 0
                        : Math.rint((corners.get(corners.size() - 1).x() - point.x()) / 360);
                corners.add(new Sketch.Spot(point.x() + 360 * turns, point.y()));
            }
        }
        return new Ring(
                corners,
                corners.stream().mapToDouble(Sketch.Spot::x).summaryStatistics(),
                corners.stream().mapToDouble(Sketch.Spot::y).summaryStatistics());
    }
}
