package dev.poyraz.series.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poyraz.series.Quantity;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Statistic;
import dev.poyraz.series.Unit;
import dev.poyraz.series.quality.SeriesProfile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesWriterTest {
    private static final List<Signal> SIGNALS = Stream.of("a", "b")
            .map(name -> new Signal(name, Quantity.OTHER, Statistic.MEAN, null, ""))
            .toList();
    private static final List<Unit> UNITS =
            Stream.of("x", "y", "z").map(Unit::named).toList();

    /** With room for a few hundred values, so that it spills, slices and writes many files. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void shuffledAndRepeatedRecordsComeBackAsASortedMapWouldHaveThem(long seed, @TempDir Path scratch) {
        Random random = new Random(seed);
        Map<Long, Double> expected = new TreeMap<>();
        Map<Long, Double> found = new LinkedHashMap<>();
        try (SeriesWriter writer = new SeriesWriter(scratch, 400)) {
            for (int upload = 1; upload <= 2; upload++) {
                Part part = writer.part(upload, upload, 2);
                part.describe(SIGNALS, UnaryOperator.identity());
                for (int record = 0; record < 2000; record++) {
                    int unit = random.nextInt(3);
                    long time = random.nextInt(1000) - 500L;
                    double value = random.nextInt(5) == 0 ? Double.NaN : random.nextGaussian();
                    part.add(unit, time, new double[] {0, value}, 0);
                    expected.merge(10_000L * unit + time, value, (earlier, later) -> later.isNaN() ? earlier : later);
                }
            }
            SeriesProfile profile = new SeriesProfile(
                    new SeriesProfile.Terms(SIGNALS, Resolution.UNTIMED, 1, false, Set.of(), List.of()));
            writer.finish(UNITS, unit -> unit, profile);
            SeriesDescription description = profile.description(UNITS, "", "", Map.of());

            new StoredSeries(List.of(writer.segment(UNITS)), description)
                    .forEachUnit(
                            description.channels(),
                            series -> IntStream.range(0, series.size())
                                    .forEach(row -> found.put(
                                            10_000L * series.number() + series.epochSeconds()[row],
                                            series.values(SIGNALS.get(1))[row])));
            assertThat(description.rows()).isEqualTo(expected.size());
        }

        assertThat(found).containsExactlyEntriesOf(expected);
    }
}
