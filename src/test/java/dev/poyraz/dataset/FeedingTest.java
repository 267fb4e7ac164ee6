package dev.poyraz.dataset;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.series.store.StoredSeries;
import dev.poyraz.testing.DailyFarm;
import dev.poyraz.testing.InProjectTest;
import dev.poyraz.testing.Multipart;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The base of tests that feed one data set. */
abstract class FeedingTest extends InProjectTest {
    static final DailyFarm FARM = new DailyFarm(2);
    static final int DAY = FARM.rowsADay();

    @Inject
    DataFolder data;

    @Inject
    DatasetCatalog catalog;

    String id;

    String path() {
        return "/datasets/" + id;
    }

    JsonNode start(String kind, Multipart files) {
        JsonNode state = user.offer(project, kind, files);
        id = state.get("id").asText();
        return state;
    }

    JsonNode start(String content) {
        return start("scada", new Multipart().file("start.csv", content));
    }

    void send(String name, String content) {
        user.send(path() + "/files", new Multipart().file(name, content)).ok();
    }

    JsonNode append(String name, String content) {
        send(name, content);
        return user.settled(path());
    }

    JsonNode change(String method, String part, Object body) {
        user.send(method, path() + part, body).ok();
        return user.settled(path());
    }

    JsonNode replace(JsonNode file, String name, String content) {
        user.send(path() + "/files/" + file.get("id").asText() + "/replace", new Multipart().file(name, content))
                .ok();
        return user.settled(path());
    }

    static JsonNode file(JsonNode state, String name) {
        return state.get("files")
                .valueStream()
                .filter(file -> file.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static String status(JsonNode state) {
        return state.get("status").asText();
    }

    static int rows(JsonNode state) {
        return state.at("/summary/rows").asInt();
    }

    /** As an analysis gets it. */
    DatasetState current() {
        return catalog.newestIn(project).open("datasetId", id, DatasetKind.SCADA);
    }

    /** Every value that an analysis would get, by turbine, time and column. */
    Map<String, Double> values() {
        StoredSeries series = current().series();
        Map<String, Double> values = new TreeMap<>();
        series.forEachUnit(
                series.description().channels(),
                unit -> series.description()
                        .channels()
                        .forEach(channel -> IntStream.range(0, unit.size())
                                .forEach(row -> values.put(
                                        unit.unit().name() + " " + Instant.ofEpochSecond(unit.epochSeconds()[row]) + " "
                                                + channel.signal().name(),
                                        unit.values(channel.signal())[row]))));
        return values;
    }
}
