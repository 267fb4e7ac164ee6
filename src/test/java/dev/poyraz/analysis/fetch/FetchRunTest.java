package dev.poyraz.analysis.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.testing.InProjectTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FetchRunTest extends InProjectTest {
    @Test
    void aBoxOfTwoTilesBecomesOneRegionWithEachCellOnce() {
        JsonNode run = user.run(
                project,
                "nasa-power",
                Map.of(
                        "box",
                        Map.of("south", 38, "north", 39, "west", 20, "east", 32.5),
                        "firstYear",
                        2020,
                        "lastYear",
                        2021));

        assertThat(run.at("/result/requests").asInt()).isEqualTo(6);
        assertThat(run.get("warnings").toString()).contains("widened");
        assertThat(user.get("/datasets/" + run.at("/products/0/id").asText())
                        .json()
                        .at("/summary/rows")
                        .asInt())
                .isEqualTo(5 * 21 * 24);
    }

    @Test
    void thePresetFetchesAssessesAndTrains() {
        String page = browserOf(user)
                .submit("/projects/" + project + "/analyses/nasa-power", "preset", "mengi-metlek")
                .header("Location");

        JsonNode products = user.settled(page).get("products");

        JsonNode sites = user.settled("/runs/" + products.at("/1/id").asText()).at("/result/sites");
        assertThat(sites)
                .hasSize(21)
                .allSatisfy(site -> assertThat(site.get("years")).hasSize(38));
        assertThat(user.settled("/runs/" + products.at("/2/id").asText())
                        .at("/result/test/mseScaled")
                        .asDouble(1))
                .isLessThan(2.4e-4);
    }

    @Test
    void whatTheServiceOrTheAssessmentWouldRefuseIsRefusedAtOnce() {
        List<Object> point = List.of(Map.of("latitude", 38, "longitude", 27));

        assertThat(user.request(project, "nasa-power", Map.of("points", point, "firstYear", 1990))
                        .problem(422))
                .contains("from 2001");
        assertThat(user.request(project, "nasa-power", Map.of("points", List.of(point.get(0), point.get(0))))
                        .problem(422))
                .contains("repeats");
        assertThat(user.request(
                                project,
                                "nasa-power",
                                Map.of("box", Map.of("south", 0, "north", 60, "west", 0, "east", 60)))
                        .problem(422))
                .contains("limit is 3,000");
        assertThat(user.request(project, "nasa-power", Map.of("points", point, "assessment", Map.of()))
                        .problem(422))
                .contains("Choose a turbine");
        assertThat(user.request(project, "nasa-power", Map.of("points", point, "url", "x"))
                        .problem(422))
                .contains("no field \"url\"");
    }
}
