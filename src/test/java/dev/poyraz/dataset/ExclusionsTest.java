package dev.poyraz.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.testing.InProjectTest;
import dev.poyraz.testing.PageClient;
import dev.poyraz.testing.Reply;
import dev.poyraz.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExclusionsTest extends InProjectTest {
    private String dataset;

    /** Ten days, on which the wind's speed is the day of the month. */
    @BeforeEach
    void upload() {
        dataset = user.upload(
                project,
                "climate",
                Samples.hourly(
                        "WS50M,T2M", "2021-01-01", "2021-01-11", time -> time.getDayOfMonth() + "," + time.getHour()));
    }

    @Test
    void daysAreIncludedInstantsAreNotAndEveryFormOfTheReportStatesThem() throws IOException {
        exclude(
                        Map.of("from", "2021-01-09", "to", "2021-01-10", "reason", "Mast lowered"),
                        Map.of(
                                "from",
                                "2021-01-01T03:00:00+03:00",
                                "to",
                                "2021-01-03T00:00:00Z",
                                "reason",
                                "Iced cups",
                                "columns",
                                List.of("WS50M")),
                        Map.of(
                                "from",
                                "2021-01-05",
                                "to",
                                "2021-01-05",
                                "reason",
                                "Sun on the screen",
                                "columns",
                                List.of("T2M")),
                        Map.of("from", "2019-01-01", "to", "2019-12-31", "reason", "Long before"))
                .ok();

        JsonNode run = resource();

        assertThat(run.at("/result/meanWindSpeedMs").asDouble()).isCloseTo((3 + 8) / 2.0, within(1e-9));
        String path = "/runs/" + run.get("id").asText();
        try (PDDocument pdf = Loader.loadPDF(user.get(path + "/report.pdf").ok().bytes())) {
            assertThat(List.of(
                            browserOf(user).get(path).ok().page().text(),
                            new PDFTextStripper().getText(pdf),
                            exclusionsIn(user.get(path + "/report.xlsx").ok().bytes())))
                    .allSatisfy(text -> assertThat(text)
                            .contains("9 Jan 2021 to 10 Jan 2021", "Mast lowered", "Iced cups", "Sun on the screen")
                            .doesNotContain("Long before"));
        }
    }

    @Test
    void aPlainFormExcludesAndEachExclusionCanBeTakenBack() {
        PageClient browser = browserOf(user);
        String page = "/datasets/" + dataset;
        Reply refused = browser.submit(page + "/exclusions", "from", "2021-01-06", "to", "2021-01-01", "reason", "Ice");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.page().select("[name=reason]").val()).isEqualTo("Ice");

        browser.submit(page + "/exclusions", "from", "2021-01-06 00:00", "to", "2021-01-10", "reason", "Ice");
        browser.submit(
                page + "/exclusions",
                "from",
                "2021-01-01",
                "to",
                "2021-01-01",
                "reason",
                "Test",
                "columns",
                "shown",
                "shownColumn",
                "WS50M");
        assertThat(resource().at("/result/meanWindSpeedMs").asDouble()).isCloseTo((2 + 5) / 2.0, within(1e-9));

        String key = browser.get(page)
                .ok()
                .page()
                .select("#exclusions li:contains(Ice) [name=key]")
                .val();
        assertThat(browser.submit(page + "/exclusions/undo", "key", key).status())
                .isEqualTo(303);
        assertThat(resource().at("/result/meanWindSpeedMs").asDouble()).isCloseTo((2 + 10) / 2.0, within(1e-9));
        assertThat(browser.submit(page + "/exclusions/undo", "key", key).status())
                .isEqualTo(409);
    }

    @Test
    void anExclusionThatWouldDoNothingOrSayNothingIsRefused() {
        assertThat(exclude(Map.of("from", "2021-01-01", "to", "2021-01-02")).problem(422))
                .contains("no reason");
        assertThat(exclude(Map.of("from", "1.1.2021", "to", "2021-01-02", "reason", "Ice"))
                        .problem(422))
                .contains("neither a day");
        assertThat(exclude(Map.of("from", "2021-01-01", "to", "2021-01-02", "reason", "Ice", "units", List.of("T9")))
                        .problem(422))
                .contains("no site \"T9\"");
        assertThat(exclude(Map.of(
                                "from", "2021-01-01", "to", "2021-01-02", "reason", "Ice", "columns", List.of("Speed")))
                        .problem(422))
                .contains("no column \"Speed\"");
        dataset = user.upload(project, "table", "a,b\n1,2\n3,4\n");
        assertThat(exclude(Map.of("from", "2021-01-01", "to", "2021-01-02", "reason", "Ice"))
                        .problem(422))
                .contains("no dated records");
    }

    @Test
    void aRunOnNothingButExcludedTimeIsRefused() {
        exclude(Map.of("from", "2021-01-03", "to", "2021-01-04", "reason", "Ice"))
                .ok();
        user.settled("/datasets/" + dataset);

        assertThat(user.request(
                                project,
                                "wind-resource",
                                Map.of("datasetId", dataset, "from", "2021-01-03", "to", "2021-01-04"))
                        .problem(422))
                .contains("that are not excluded");
    }

    @Test
    void aComparisonOfRunsStatesWhatEachLeftOut() {
        exclude(Map.of("from", "2021-01-03", "to", "2021-01-04", "reason", "Iced cups"))
                .ok();
        user.settled("/datasets/" + dataset);
        String one = user.run(project, "site-assessment", Samples.assessment(dataset))
                .get("id")
                .asText();
        String other = user.run(
                        project,
                        "site-assessment",
                        Samples.assessment(user.upload(project, "climate", Samples.monthly())))
                .get("id")
                .asText();

        assertThat(browserOf(user)
                        .get("/projects/" + project + "/compare?run=" + one + "&run=" + other)
                        .ok()
                        .page()
                        .text())
                .contains("uses the records without 3 Jan 2021 to 4 Jan 2021 (Iced cups)");
    }

    private Reply exclude(Object... exclusions) {
        return user.send("PATCH", "/datasets/" + dataset + "/mapping", Map.of("exclusions", exclusions));
    }

    private JsonNode resource() {
        user.settled("/datasets/" + dataset);
        return user.run(project, "wind-resource", Map.of("datasetId", dataset));
    }

    private static String exclusionsIn(byte[] bytes) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            return workbook.findSheet("Exclusions").orElseThrow().read().toString();
        }
    }
}
