package dev.poyraz.dataset.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.quality.Quality;
import dev.poyraz.testing.FeedBench;
import dev.poyraz.testing.Prerequisites;
import dev.poyraz.testing.Tables;
import dev.poyraz.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedTest {
    private static final int DAYS = 250;
    private static final int SIGNALS = 32;
    private static final String HEADER = "Turbine,Time,Wind speed (m/s),Power (kW),Air temperature (°C)"
            + IntStream.range(3, SIGNALS).mapToObj(column -> ",x" + column).collect(Collectors.joining());

    @TempDir
    Path folder;

    /** It is large enough for its figures to be renewed only round each change. */
    @Test
    void theFiguresOfAFedSeriesAreThoseOfItsRecordsTakenTogether() {
        FeedBench feed = new FeedBench(folder, Vocabulary.SCADA);
        feed.append(days(0, DAYS, step -> Tables.powerKw(step)));
        for (int day = 0; day < 6; day++) {
            // The thermometer sticks for five days, which no one file shows. One day is missing, and one has a spike.
            feed.append(days(
                    DAYS + day + (day == 5 ? 1 : 0),
                    1,
                    step -> step == 144 * (DAYS + 2) ? 9000 : Tables.powerKw(step)));
        }
        assertThat(feed.quality().rules())
                .extracting(Quality.RuleCount::records)
                .containsExactly(0L, 1L, 5 * 144L);
        assertThat(feed.quality().gaps()).isEqualTo(new Quality.Gaps(1, 144, 86_400));
        assertThat(power(feed).most()).isEqualTo(9000);

        feed.append(days(100, 1, step -> 0));
        feed.remove(4);

        double sum = IntStream.range(0, 144 * (DAYS + 7))
                .filter(step -> !Set.of(100, DAYS + 2, DAYS + 5).contains(step / 144))
                .mapToDouble(Tables::powerKw)
                .sum();
        assertThat(feed.description().rows()).isEqualTo(144 * (DAYS + 5));
        assertThat(power(feed).mean()).isCloseTo(sum / (144 * (DAYS + 5)), within(1e-9));
        assertThat(power(feed).most()).isEqualTo(2000);
        assertThat(feed.quality().gaps()).isEqualTo(new Quality.Gaps(2, 288, 86_400));
    }

    /** Storm Ciara was on 9 February 2020. */
    @Test
    void kelmarshsStormyFebruaryGoesInDayByDayAsItDoesAtOnce() throws IOException {
        List<String> lines = Files.readAllLines(Prerequisites.realFile("scada/cubico-2020/kelmarsh_02.csv"));
        BiFunction<Integer, Integer, String> days = (first, count) ->
                Tables.rows("Turbine," + lines.get(0), 144 * count, row -> "T02," + lines.get(1 + 144 * first + row));
        FeedBench feed = new FeedBench(folder, Vocabulary.SCADA);

        IntStream.range(35, 48)
                .forEach(day -> assertThat(feed.append(days.apply(day, 1)))
                        .as("day %d", day)
                        .isNull());

        assertThat(feed.description().checksum())
                .isEqualTo(new Workbench(folder)
                        .scada(days.apply(35, 13))
                        .description()
                        .checksum());
    }

    private static Channel power(FeedBench feed) {
        return feed.description().means(Quantity.POWER).get(0);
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
