package dev.poyraz.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.testing.Multipart;
import dev.poyraz.testing.Tables;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Days that would pass for ordinary ones, and give wrong energy. */
@QuarkusTest
class OddDaysTest extends FeedingTest {
    @Test
    void anOrderOfDatesThatIsInheritedAndDoesNotFitIsNotKeptForLaterDays() {
        JsonNode asking = start(dates(FARM.day(33), "$2/$1/2020"));
        change("PATCH", "/mapping", asking.at("/question/answers/0/change"));
        change("PATCH", "/mapping", Map.of("timeZone", "UTC+3"));

        start(dates(FARM.days(271, 2), "$1/$2/2020"));
        JsonNode state = append("5 October.csv", dates(FARM.day(278), "$1/$2/2020"));

        assertThat(state.at("/summary/last").asText()).isEqualTo("2020-10-05T20:50:00Z");
        assertThat(state.get("warnings").toString()).contains("mapping that you corrected", "UTC+3");
    }

    @Test
    void aDayThatFollowsOnOnlyInTheOtherOrderIsAskedAbout() {
        start(dates(FARM.days(272, 3), "$2/$1/2020"));

        JsonNode asking = append("next.csv", dates(FARM.day(275), "$1/$2/2020"));

        assertThat(asking.at("/question/answers").findValuesAsText("label").toString())
                .contains("2 Oct 2020", "10 Feb 2020");
    }

    @Test
    void theWattsOfACalmDayAreAskedAboutAndAStandingTurbinesNoiseStaysKilowatts() {
        start(FARM.days(0, 2));
        Random random = new Random(1);

        assertThat(status(append("watts.csv", FARM.days(2, 1, (speed, power) -> speed / 4 + "," + 2 * power))))
                .isEqualTo("NEEDS_INPUT");
        assertThat(status(append(
                        "stopped.csv", FARM.days(3, 1, (speed, power) -> speed + "," + random.nextInt(150) / 100.0))))
                .isEqualTo("READY");
        assertThat(values())
                .allSatisfy((key, value) ->
                        assertThat(key.matches(".*01-04.*Power") ? value : 0).isLessThan(1.5));
    }

    @Test
    void namingOneFilesTurbineDoesNotNameTheNextFileOfThatName() {
        String nameless = Tables.rows(
                "Time,Wind speed,Power",
                144,
                step -> Tables.stamp(144 + step) + "," + Tables.speedMs(step) + "," + Tables.powerKw(step));
        start(FARM.day(0));
        change("PATCH", "/mapping", append("export.csv", nameless).at("/question/answers/0/change"));

        JsonNode state =
                change("PATCH", "/mapping", append("export.csv", nameless).at("/question/answers/1/change"));

        assertThat(rows(state)).isEqualTo(2 * DAY);
        assertThat(rows(change("PATCH", "/mapping", Map.of("timeZone", "UTC+3"))))
                .isEqualTo(2 * DAY);
    }

    @Test
    void anHourlyDayWaitsAndReportsNameIt() {
        start(FARM.days(0, 20));

        JsonNode asking = append("hourly.csv", FARM.day(20).replaceAll("(?m)^.*:[1-5]0:00,.*\n", ""));

        assertThat(asking.get("problem").asText()).contains("hourly records", "10-minute");
        assertThat(user.run(project, "audit", Map.of("datasetId", id))
                        .get("warnings")
                        .toString())
                .contains("Not in the data", "hourly.csv");
        assertThat(rows(change("PATCH", "/mapping", asking.at("/question/answers/0/change"))))
                .isEqualTo(20 * DAY + 48);
    }

    @Test
    void aLastRowThatIsCutWithinACellIsLeftOutAndOneThatOnlyLacksItsLineEndIsNot() {
        assertThat(rows(start(FARM.day(0).strip()))).isEqualTo(DAY);

        JsonNode state = append("cut.csv", FARM.day(1).replaceFirst("\\d\\.\\d\n$", ""));

        assertThat(rows(state)).isEqualTo(2 * DAY - 1);
        assertThat(state.at("/badLines/0/reason").asText()).contains("cut off");
    }

    @Test
    void aFirstDayThatIsTooShortToShowAVaneSettlesNothing() {
        IntFunction<String> day = first -> Tables.rows(
                "Time,Power (kW),Wind direction",
                72,
                row -> Tables.stamp(first + row) + "," + Tables.powerKw(row) + "," + (row % 19 - 9));
        start("scada", new Multipart().file("T1 2020-01-01.csv", day.apply(0)));

        JsonNode state = append("T1 2020-01-02.csv", day.apply(144));

        assertThat(state.at("/summary/otherColumns").findValuesAsText("name")).containsExactly("Wind direction");
        assertThat(rows(state)).isEqualTo(144);
    }

    @Test
    void aWideDayOfOneTurbineJoinsThatTurbine() {
        IntFunction<String> cells = step -> Tables.speedMs(step) + "," + Tables.powerKw(step);
        start(Tables.tenMinutes(
                "Time,T01 Wind speed,T01 Power,T02 Wind speed,T02 Power",
                144,
                step -> cells.apply(step) + "," + cells.apply(step + 1)));

        append(
                "day.csv",
                Tables.rows(
                        "Time,T02 Wind speed,T02 Power",
                        144,
                        step -> Tables.stamp(144 + step) + "," + cells.apply(step)));

        assertThat(values()).hasSize(2 * 3 * 144).containsEntry("T02 2020-01-02T00:00:00Z Power", Tables.powerKw(0));
    }

    private static String dates(String file, String order) {
        return file.replaceAll("2020-(\\d\\d)-(\\d\\d)", order);
    }
}
