package dev.poyraz.dataset.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.report.Chart;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Exclusion;
import dev.poyraz.series.store.StoredSeries;
import dev.poyraz.testing.Tables;
import dev.poyraz.testing.Workbench;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplorerTest {
    private Explorer explorer;

    /** 20,000 records with one gust and one gap; the wind is from just either side of north. */
    @BeforeEach
    void read(@TempDir Path folder) {
        String file = Tables.tenMinutes(
                "Time,Wind speed,Wind direction,Power (kW)",
                20_000,
                step -> step >= 5000 && step < 6000
                        ? ",,"
                        : (step == 12_345 ? 30 : Tables.speedMs(step)) + "," + (step % 2 == 0 ? 355 : 5) + ","
                                + Tables.powerKw(step));
        explorer = Explorer.of(new Workbench(folder).scada(file).series(), List.of(), List.of())
                .orElseThrow();
    }

    @Test
    void theThinnedTraceKeepsItsPeakAndItsOneGap() {
        List<Double> values = explorer.timeline().series().get(0).y();

        assertThat(values).hasSizeLessThan(1400).contains(30.0).containsOnlyOnce((Double) null);
    }

    @Test
    void zoomingInShowsEveryRecord() {
        long from = Instant.parse("2020-01-10T00:00:00Z").toEpochMilli();
        Timeline.Line line = explorer.timeline(from, from + 86_400_000).series().get(0);

        assertThat(line.x())
                .filteredOn(time -> time >= from && time < from + 86_400_000)
                .hasSize(144);
        assertThat(line.y()).containsOnlyOnce((Double) null);
    }

    @Test
    void histogramAndRoseAccountForEveryRecord() {
        List<Chart> charts = explorer.charts();

        assertThat(charts).extracting(Chart::id).containsExactly("histogram", "rose", "power");
        assertThat(charts.get(0).series().get(0).y().stream()
                        .mapToDouble(share -> share)
                        .sum())
                .isCloseTo(100, within(1e-9));
        assertThat(charts.get(1).series().stream()
                        .mapToDouble(speeds -> speeds.y().get(0))
                        .sum())
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void excludedRecordsStayOnTheChartSetApartAndEachKindOfValueHasItsAxis() {
        StoredSeries series = new StoredSeries(
                explorer.series().segments(),
                explorer.series()
                        .description()
                        .excluding(List.of(
                                new Exclusion("2020-03-26", "2020-03-26", "Gust", null, List.of("Wind speed")))));
        List<Integer> columns =
                explorer.channels().stream().map(Channel::column).toList();

        Timeline timeline =
                Explorer.of(series, List.of(), columns).orElseThrow().timeline();

        assertThat(timeline.panels()).extracting(Chart.Axis::unit).containsExactly("m/s", "°", "kW");
        assertThat(timeline.series())
                .filteredOn(line -> line.panel() == 0 && line.y().contains(30.0))
                .extracting(Timeline.Line::part)
                .containsExactly(Timeline.Part.EXCLUDED);
        assertThat(timeline.bands())
                .singleElement()
                .extracting(Timeline.Band::panels)
                .isEqualTo(List.of(0));
    }
}
