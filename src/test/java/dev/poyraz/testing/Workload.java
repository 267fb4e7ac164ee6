package dev.poyraz.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.example.SyntheticClimate;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Uploads files and queues runs without pause while something is broken, and then checks that nothing acknowledged was lost or doubled. */
public final class Workload {
    private static final int YEARS = 4;
    private static final String HOURS = SyntheticClimate.hourly(2000, YEARS);
    private static final int MOST_ROUNDS = 8;

    private final ApiClient user;
    private final String project;
    private final Map<String, Object> training;
    private final JsonNode expected;
    private final List<String> uploads = new CopyOnWriteArrayList<>();
    private final List<String> runs = new CopyOnWriteArrayList<>();
    private final AtomicBoolean uploading = new AtomicBoolean();

    /** Something that is done to the server. */
    public interface Fault {
        void happen() throws Exception;
    }

    /** A training adds a model to the project, so one that ran twice would show. */
    public Workload(ApiClient user) {
        this.user = user;
        project = user.newProject();
        training = Map.of(
                "datasetId",
                user.upload(project, "climate", HOURS),
                "turbine",
                Map.of("library", "mars-250"),
                "epochs",
                25,
                "restarts",
                2);
        expected = user.run(project, "surrogate", training).get("result");
    }

    /** The fault comes up to a second after the second upload. Returns what was under way just before it. */
    public Set<String> suffer(long seed, Fault fault) throws Exception {
        int before = uploads.size();
        CompletableFuture<Void> work = CompletableFuture.runAsync(this::work, task -> new Thread(task).start());
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> uploads.size() >= before + 2);
        Thread.sleep(new SplittableRandom(seed).nextInt(1000));
        Set<String> underWay = new TreeSet<>(statuses("runs"));
        underWay.addAll(statuses("datasets"));
        underWay.retainAll(Set.of("READING", "RUNNING"));
        if (uploading.get()) {
            underWay.add("UPLOADING");
        }
        fault.happen();
        work.join();
        return underWay;
    }

    /** Returns how many uploads and runs were acknowledged. */
    public int verify() {
        // A long queue may take its time, as long as it shrinks.
        for (long left = Long.MAX_VALUE; left > 0; ) {
            long before = left;
            left = await().atMost(Duration.ofSeconds(150))
                    .pollInterval(Duration.ofMillis(500))
                    .ignoreExceptions()
                    .until(this::unfinished, count -> count < before);
        }
        List<JsonNode> datasets = all("datasets");
        List<JsonNode> allRuns = all("runs");
        assertThat(datasets).extracting(dataset -> dataset.get("id").asText()).containsAll(uploads);
        assertThat(allRuns).extracting(run -> run.get("id").asText()).containsAll(runs);
        assertThat(datasets)
                .filteredOn(dataset -> dataset.get("kind").asText().equals("climate"))
                .allSatisfy(dataset -> assertThat(dataset.at("/summary/rows").asInt())
                        .as(dataset::toString)
                        .isEqualTo(1461 * 24));
        assertThat(allRuns)
                .allSatisfy(run -> assertThat(user.get("/runs/" + run.get("id").asText())
                                .json()
                                .get("result"))
                        .as(run::toString)
                        .isEqualTo(expected));
        assertThat(datasets)
                .filteredOn(dataset -> dataset.get("kind").asText().equals("model"))
                .hasSameSizeAs(allRuns)
                .allMatch(model -> model.get("status").asText().equals("READY"));
        return uploads.size() + runs.size();
    }

    public String project() {
        return project;
    }

    private void work() {
        try {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                runs.add(user.queue(project, "surrogate", training));
                uploading.set(true);
                uploads.add(user.send(
                                "/projects/" + project + "/datasets",
                                new Multipart().field("kind", "climate").slowFile("hours.csv", HOURS))
                        .ok()
                        .json()
                        .get("id")
                        .asText());
                uploading.set(false);
            }
        } catch (UncheckedIOException | AssertionError notAcknowledged) {
            uploading.set(false);
        }
    }

    private long unfinished() {
        return Stream.of("runs", "datasets")
                .flatMap(things -> statuses(things).stream())
                .filter(Set.of("QUEUED", "RUNNING", "READING")::contains)
                .count();
    }

    private List<String> statuses(String things) {
        return all(things).stream().map(each -> each.get("status").asText()).toList();
    }

    private List<JsonNode> all(String things) {
        JsonNode items = user.get("/projects/" + project + "/" + things + "?size=500")
                .json()
                .get("items");
        return items.valueStream().toList();
    }
}
