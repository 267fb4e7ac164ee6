package dev.poyraz.science.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VaneRecordTest {
    private static final int RECORDS = 4800;

    @Test
    void compassStepsFillTwelveSectorsEvenly() {
        VaneRecord vane = vane(record -> 22.5 * (record % 16));

        assertThat(vane.stepDeg()).isEqualTo(22.5);
        assertThat(counts(vane).values())
                .hasSize(12)
                .allSatisfy(count -> assertThat(count).isBetween(390L, 410L));
    }

    @Test
    void aMonthWithFewDirectionsKeepsItsShareOfTheRose() {
        VaneRecord vane = vane(record -> record < RECORDS / 2 ? 91 : record % 10 == 0 ? 271 : Double.NaN);

        assertThat(counts(vane)).isEqualTo(Map.of(3, 2400L, 9, 2400L));
        assertThat(vane.knownShare()).isEqualTo(0.55);
        assertThat(vane.knownMonths()).isEqualTo(6);
    }

    @Test
    void aSeizedVaneAndOneThatIsTurnedShow() {
        VaneRecord vane = vane(record -> record % 2 == 0 ? 123 + record % 3 / 10.0 : record % 359);

        assertThat(vane.shareWithin(2)).isCloseTo(0.5, within(0.01));
        assertThat(vane(record -> 350)
                        .turnTo(DoubleStream.generate(() -> 20).limit(RECORDS).toArray()))
                .isCloseTo(30, within(1e-9));
    }

    private static VaneRecord vane(IntToDoubleFunction direction) {
        return new VaneRecord(
                IntStream.range(0, RECORDS).mapToDouble(direction).toArray(),
                IntStream.range(0, RECORDS)
                        .mapToDouble(record -> 3 + record % 7)
                        .toArray(),
                record -> record / 400);
    }

    private static Map<Integer, Long> counts(VaneRecord vane) {
        return Arrays.stream(vane.directionsDeg())
                .boxed()
                .collect(Collectors.groupingBy(degrees -> Bearings.sector(degrees, 12), Collectors.counting()));
    }
}
