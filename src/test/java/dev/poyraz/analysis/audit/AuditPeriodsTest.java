package dev.poyraz.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.testing.InProjectTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Three turbines with hours at 4 to 13 m/s, and 100 kW for each m/s above 3. */
@QuarkusTest
class AuditPeriodsTest extends InProjectTest {
    private static final int DAYS = 60;

    private interface State {
        /** Null for no record. */
        Double shareOfPower(String turbine, int day);
    }

    @Test
    void aPeriodGivesWhatAnUploadOfOnlyThoseDaysGives() {
        State stopped = (turbine, day) -> turbine.equals("T2") && day >= 5 && day < 25 ? 0.0 : 1.0;
        State part = (turbine, day) -> day < 20 || day >= 50 ? null : stopped.shareOfPower(turbine, day);

        JsonNode period = user.run(
                project, "audit", Map.of("datasetId", farm(stopped), "from", "2024-01-21", "to", "2024-02-19"));

        assertThat(period.get("result"))
                .isEqualTo(user.run(project, "audit", Map.of("datasetId", farm(part)))
                        .get("result"));
        assertThat(period.at("/result/findings/0/since").asText()).isEqualTo("2024-01-21");
    }

    @Test
    void excludedTimeIsNoStopNoLossAndNoSilence() {
        // T1 stands for a day on either side of ten days of work, T2's anemometer is out to the end, and T3 is away
        // throughout.
        String farm = farm((turbine, day) -> turbine.equals("T1") && day >= 9 && day < 21 ? 0.0 : 1.0);
        exclude(
                farm,
                Map.of("from", "2024-01-11", "to", "2024-01-20", "reason", "Works", "units", List.of("T1")),
                Map.of(
                        "from",
                        "2024-02-10",
                        "to",
                        "2024-03-31",
                        "reason",
                        "Cups",
                        "units",
                        List.of("T2"),
                        "columns",
                        List.of("Wind speed (m/s)")),
                Map.of("from", "2024-01-01", "to", "2024-12-31", "reason", "Sold", "units", List.of("T3")));

        JsonNode run = user.run(project, "audit", Map.of("datasetId", farm));

        assertThat(run.at("/result/findings")).isEmpty();
        assertThat(run.get("warnings").toString())
                .doesNotContain("missing or invalid")
                .contains("No record is left of T3");
        JsonNode first = turbine(run, "T1");
        assertThat(first.get("stoppedMwh").asDouble()).isCloseTo(mwh(9, 10) + mwh(20, 21), within(0.05));
        assertThat(first.get("producedMwh").asDouble()).isCloseTo(mwh(0, 9) + mwh(21, DAYS), within(1e-6));
        assertThat(hours(first)).containsExactly(0.0, 0.0, 240.0);
        assertThat(hours(turbine(run, "T2"))).containsExactly(0.0, 0.0, 480.0);
    }

    @Test
    void theRestOfASilenceIsStillFound() {
        String farm = farm((turbine, day) -> turbine.equals("T1") && day >= 10 && day < 40 ? null : 1.0);
        exclude(farm, Map.of("from", "2024-01-11", "to", "2024-01-30", "reason", "Works", "units", List.of("T1")));

        JsonNode run = user.run(project, "audit", Map.of("datasetId", farm));

        assertThat(run.at("/result/findings").findValuesAsText("text"))
                .singleElement()
                .asString()
                .contains("T1 has no usable records between 31 Jan 2024 and 10 Feb 2024");
        assertThat(hours(turbine(run, "T1"))).containsExactly(240.0, 0.0, 480.0);
    }

    private String farm(State state) {
        StringBuilder csv = new StringBuilder("Turbine,Timestamp,Power (kW),Wind speed (m/s)\n");
        for (String turbine : List.of("T1", "T2", "T3")) {
            for (int hour = 0; hour < 24 * DAYS; hour++) {
                Double share = state.shareOfPower(turbine, hour / 24);
                if (share != null) {
                    csv.append(
                            turbine + "," + LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(hour) + "Z,"
                                    + share * powerKw(hour) + "," + (4 + hour % 10) + "\n");
                }
            }
        }
        return user.upload(project, "scada", csv.toString());
    }

    private void exclude(String farm, Object... exclusions) {
        user.send("PATCH", "/datasets/" + farm + "/mapping", Map.of("exclusions", exclusions))
                .ok();
        user.settled("/datasets/" + farm);
    }

    private static double powerKw(int hour) {
        return 100 * (1 + hour % 10);
    }

    private static double mwh(int firstDay, int untilDay) {
        return IntStream.range(24 * firstDay, 24 * untilDay)
                        .mapToDouble(AuditPeriodsTest::powerKw)
                        .sum()
                / 1000;
    }

    private static JsonNode turbine(JsonNode run, String name) {
        return run.at("/result/turbines")
                .valueStream()
                .filter(each -> each.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Double> hours(JsonNode turbine) {
        return List.of(
                turbine.get("missingHours").asDouble(),
                turbine.get("invalidHours").asDouble(),
                turbine.get("excludedHours").asDouble());
    }
}
