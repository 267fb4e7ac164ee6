package dev.poyraz.dataset.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.table.FileSummary;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.quality.Quality;
import dev.poyraz.testing.Tables;
import dev.poyraz.testing.Workbench;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A series that is large enough for its figures to be renewed only round each change. */
class FeedTest {
    private static final int DAYS = 250;
    private static final int SIGNALS = 32;
    private static final String HEADER = "Turbine,Time,Wind speed (m/s),Power (kW),Air temperature (°C)"
            + IntStream.range(3, SIGNALS).mapToObj(column -> ",x" + column).collect(Collectors.joining());

    @TempDir
    Path folder;

    private Feed.Result last;
    private final Map<Integer, FileSummary> summaries = new HashMap<>();

    @Test
    void theFiguresOfAFedSeriesAreThoseOfItsRecordsTakenTogether() {
        change(1, days(0, DAYS, step -> Tables.powerKw(step)), null);
        for (int day = 0; day < 6; day++) {
            // The thermometer sticks for five days, which no one file shows. One day is missing, and one has a spike.
            change(
                    2 + day,
                    days(
                            DAYS + day + (day == 5 ? 1 : 0),
                            1,
                            step -> step == 144 * (DAYS + 2) ? 9000 : Tables.powerKw(step)),
                    null);
        }
        assertThat(last.quality().rules())
                .extracting(Quality.RuleCount::records)
                .containsExactly(0L, 1L, 5 * 144L);
        assertThat(last.quality().gaps()).isEqualTo(new Quality.Gaps(1, 144, 86_400));
        assertThat(power().most()).isEqualTo(9000);

        change(8, days(100, 1, step -> 0), null);
        change(9, null, 4);

        double sum = IntStream.range(0, 144 * (DAYS + 7))
                .filter(step -> !Set.of(100, DAYS + 2, DAYS + 5).contains(step / 144))
                .mapToDouble(Tables::powerKw)
                .sum();
        assertThat(last.description().rows()).isEqualTo(144 * (DAYS + 5));
        assertThat(power().mean()).isCloseTo(sum / (144 * (DAYS + 5)), within(1e-9));
        assertThat(power().most()).isEqualTo(2000);
        assertThat(last.quality().gaps()).isEqualTo(new Quality.Gaps(2, 288, 86_400));
    }

    private Channel power() {
        return last.description().means(Quantity.POWER).get(0);
    }

    private void change(int version, String added, Integer removed) {
        Workbench bench = new Workbench(folder);
        DerivedFiles derived = DerivedFiles.of(folder);
        Feed feed = new Feed(derived, version, Vocabulary.SCADA, Mapping.NONE);
        if (last != null) {
            feed.resume(
                    last.segments(),
                    last.description(),
                    derived.ledger(derived.keep(last.ledger(), version)),
                    Mapping.NONE);
        }
        if (removed != null) {
            feed.drop(Map.of(removed, summaries.get(removed)));
        } else {
            SourceFile file = new SourceFile(
                    "day.csv",
                    bench.file("day.csv", added).path(),
                    new SourceFile.Arrival(version, version),
                    false,
                    null);
            Fate fate = feed.read(
                            List.of(file),
                            new ReadRequest(Mapping.NONE, false, folder, feed.precedent(Map.of(), Map.of())))
                    .get(version);
            assertThat(fate.hold()).isNull();
            summaries.put(version, fate.facts().summary());
        }
        last = feed.finish().orElseThrow();
    }

    private static String days(int first, int count, IntToDoubleFunction powerKw) {
        return Tables.rows(HEADER, 144 * count, row -> {
            int step = 144 * first + row;
            double celsius = step >= 144 * DAYS && step < 144 * (DAYS + 5) ? 3.3 : 10 + step % 7;
            return "T1," + Tables.stamp(step) + "," + Tables.speedMs(step) + "," + powerKw.applyAsDouble(step) + ","
                    + celsius + ",1".repeat(SIGNALS - 3);
        });
    }
}
