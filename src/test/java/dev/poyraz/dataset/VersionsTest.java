package dev.poyraz.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.testing.InProjectTest;
import dev.poyraz.testing.Multipart;
import dev.poyraz.testing.PageClient;
import dev.poyraz.testing.Samples;
import dev.poyraz.testing.Tables;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class VersionsTest extends InProjectTest {
    private static final String MISLABELLED =
            "Time,Wind speed 50m,Pressure (Pa)\n2020-07-01 12:00,5,1013\n2020-07-01 12:10,7,1013";

    private static String mast(int firstStep, int steps, double speedMs) {
        return Tables.rows("Time,Wind speed 50m (m/s)", steps, step -> Tables.stamp(firstStep + step) + "Z," + speedMs);
    }

    @Test
    void aQuestionIsAnsweredThroughTheApiAndTheNextSuchFileIsNotAsked() {
        JsonNode asking = offer(project, MISLABELLED);
        String path = path(asking);
        assertThat(asking.get("status").asText()).isEqualTo("NEEDS_INPUT");
        assertThat(user.request(
                                project,
                                "site-assessment",
                                Samples.assessment(asking.get("id").asText()))
                        .problem(422))
                .contains("needs an answer", "looks like hPa");

        user.send("PATCH", path + "/mapping", asking.at("/question/answers/0/change"))
                .ok();
        user.send("PATCH", path + "/mapping", Map.of("timeZone", "Europe/Istanbul"))
                .ok();

        user.settled(path);
        JsonNode next = offer(project, MISLABELLED.replace("07-01", "08-01"));
        assertThat(next.at("/summary/first").asText()).isEqualTo("2020-08-01T09:00:00Z");
        assertThat(next.at("/summary/channels/1/mean").asDouble()).isEqualTo(101_300);
        assertThat(next.at("/warnings/0").asText()).contains("mapping that you corrected");
        assertThat(offer(user.newProject(), MISLABELLED).get("status").asText()).isEqualTo("NEEDS_INPUT");
    }

    @Test
    void aReusedUnitIsStillCheckedAgainstTheValues() {
        JsonNode first = offer(project, MISLABELLED);
        user.send("PATCH", path(first) + "/mapping", first.at("/question/answers/0/change"))
                .ok();
        user.settled(path(first));

        assertThat(offer(project, MISLABELLED.replace("1013", "101300"))
                        .get("problem")
                        .asText())
                .contains("the earlier mapping says hPa");
    }

    @Test
    void theMappingPageShowsEveryGuessAndTakesCorrections() {
        PageClient browser = browserOf(user);
        String path = path(offer(project, "Time,<b>Kanal</b>,Speed\n2020-07-01 12:00,36,5\n2020-07-01 12:10,72,6"));

        Document page = browser.get(path + "/mapping").ok().page();
        assertThat(page.select(".preview td").eachText()).contains("2020-07-01 12:10", "72");
        assertThat(page.select("[name=column2.as] option").first().text()).isEqualTo("Wind speed");
        assertThat(page.select("main b")).isEmpty();
        assertThat(browser.submit(path + "/mapping", "version", "1", "timeZone", "Mars")
                        .page()
                        .select(".error")
                        .text())
                .contains("not a time zone");
        browser.submit(
                path + "/mapping",
                "version",
                "1",
                "column1.as",
                "wind-speed",
                "column1.unit",
                "km/h",
                "column1.height",
                "80",
                "column2.as",
                "ignored",
                "stamp",
                "end");

        JsonNode summary = user.settled(path).get("summary");
        assertThat(summary.get("first").asText()).isEqualTo("2020-07-01T11:50:00Z");
        assertThat(summary.get("channels"))
                .singleElement()
                .satisfies(channel -> assertThat(channel.get("mean").asDouble()).isCloseTo(15, within(1e-9)));
        assertThat(browser.get(path + "/mapping")
                        .page()
                        .select("[name=column1.height]")
                        .val())
                .isEqualTo("80");
        assertThat(browser.submit(path + "/mapping", "version", "1").status()).isEqualTo(409);
    }

    @Test
    void aCorrectionThatCannotApplyIsRefusedAndNotIgnored() {
        String mapping = path(offer(project, mast(0, 3, 5))) + "/mapping";

        assertThat(user.send("PATCH", mapping, Map.of("columns", List.of(Map.of("name", "Speed", "unit", "km/h"))))
                        .problem(422))
                .contains("no column \"Speed\"");
        assertThat(user.send(
                                "PATCH",
                                mapping,
                                Map.of("columns", List.of(Map.of("name", "Time", "quantity", "power", "unit", "km/h"))))
                        .problem(422))
                .contains("not a unit of");
        assertThat(user.send("PATCH", mapping, Map.of("dateOrder", "dmy")).problem(422))
                .contains("day-first");
    }

    @Test
    void appendingMakesAVersionThatReportsItsOverlapAndOldRunsKeepTheirs() {
        String id = user.upload(project, "climate", mast(0, 4, 6));
        JsonNode before = user.run(project, "site-assessment", Samples.assessment(id));

        user.send("/datasets/" + id + "/files", new Multipart().file("more.csv", mast(2, 6, 10)))
                .ok();

        JsonNode appended = user.settled("/datasets/" + id);
        assertThat(appended.at("/summary/rows").asInt()).isEqualTo(8);
        assertThat(appended.at("/warnings/0").asText()).contains("repeat 2 records", "replace the older in 2");
        assertThat(user.run(project, "site-assessment", Samples.assessment(id))
                        .at("/result/sites/0/meanWindSpeedMs")
                        .asDouble())
                .isCloseTo(9, within(1e-9));
        assertThat(user.get("/runs/" + before.get("id").asText()).json()).isEqualTo(before);
        assertThat(user.get("/datasets/" + id + "/versions/" + before.at("/inputs/0/version"))
                        .json()
                        .at("/summary/rows")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void anAppendThatFailsSpoilsNothingAndAnyCanBeUndone() {
        String id = user.upload(project, "climate", mast(0, 4, 6));
        String path = "/datasets/" + id;

        user.send(path + "/files", new Multipart().file("notes.txt", "No numbers here."))
                .ok();
        assertThat(user.settled(path).get("status").asText()).isEqualTo("FAILED");
        assertThat(user.run(project, "site-assessment", Samples.assessment(id))
                        .get("warnings")
                        .toString())
                .contains("its version 1 is used");

        user.send(path + "/files", new Multipart().file("more.csv", mast(4, 4, 6)))
                .ok();
        assertThat(user.settled(path).at("/summary/rows").asInt()).isEqualTo(8);

        browserOf(user).submit(path + "/versions/1/restore");
        assertThat(user.settled(path).at("/summary/rows").asInt()).isEqualTo(4);
        assertThat(user.get(path + "/versions").json().get("items")).hasSize(4);
    }

    @Test
    void theDataSetPageCountsWhatEachRuleRemovesAndTurnsOneOff() {
        PageClient browser = browserOf(user);
        String path = path(offer(project, mast(0, 4, 6) + Tables.stamp(4) + "Z,-999\n"));
        assertThat(browser.get(path)
                        .ok()
                        .page()
                        .select("tr:has([name=rule]) td")
                        .eachText())
                .containsExactly("1", "0", "0");

        browser.submit(path + "/rules", "rule", "range", "rule", "stuck");
        user.settled(path);

        assertThat(browser.get(path)
                        .ok()
                        .page()
                        .select("tr:has([name=rule]) td")
                        .eachText())
                .containsExactly("off", "1", "0");
    }

    @ParameterizedTest
    @CsvSource({
        "table, 'firm,output\na,1\nb,2'",
        "power-curve, 'Speed,Power\n4,50\n8,700\n12,2000'",
        "scada, 'Time,Power\n2020-01-01,100'",
        "scada, 'a,b\n1,2'",
        "scada, nothing"
    })
    void everyKindAndStatusHasItsPages(String kind, String content) {
        String path = path(user.offer(project, kind, new Multipart().file("a.csv", content)));
        PageClient browser = browserOf(user);

        assertThat(browser.get(path).ok().page().select("h1").text()).isEqualTo("a");
        assertThat(browser.get(path + "/mapping").ok().page().select("[name=separator]"))
                .hasSize(1);
    }

    @Test
    void anUploadPastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket = new Socket(base.getHost(), base.getPort())) {
            socket.getOutputStream()
                    .write(("POST /api/v1/projects/" + project
                                    + "/datasets HTTP/1.1\r\nHost: localhost\r\nAuthorization: " + user.authorization()
                                    + "\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 3000000000\r\n\r\n")
                            .getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 413")
                    .contains("up to 2048 MB");
        }
    }

    private JsonNode offer(String where, String content) {
        return user.offer(where, "climate", new Multipart().file("mast.csv", content));
    }

    private static String path(JsonNode dataset) {
        return "/datasets/" + dataset.get("id").asText();
    }
}
