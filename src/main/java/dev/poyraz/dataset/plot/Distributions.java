package dev.poyraz.dataset.plot;

import dev.poyraz.report.Chart;
import dev.poyraz.report.Histogram;
import dev.poyraz.science.wind.Bearings;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Charts of how a unit's usable values are spread. */
final class Distributions {

    private static final int MOST_DOTS = 3000;

    private static final int CLASS_WIDTH_MS = 4;
    private static final int CLASSES = 4;

    private Distributions() {}

    static Chart.Axis axis(Signal signal) {
        return Chart.Axis.of(
                signal.quantity() == Quantity.OTHER
                        ? "Value"
                        : signal.quantity().label(),
                signal.unit());
    }

    static Optional<Chart> histogram(Signal signal, double[] values) {
        return Histogram.of("histogram", "How often each value of " + signal.name() + " occurs", axis(signal), values);
    }

    static Optional<Chart> rose(Signal direction, double[] degrees, double[] speedsMs) {
        int[] rows = IntStream.range(0, degrees.length)
                .filter(row -> Double.isFinite(degrees[row]) && speedsMs[row] >= 0)
                .toArray();
        int[][] counts = new int[CLASSES][Bearings.POINTS.size()];
        Arrays.stream(rows)
                .forEach(row -> counts[(int) Math.min(CLASSES - 1, speedsMs[row] / CLASS_WIDTH_MS)][
                        Bearings.sector(degrees[row], Bearings.POINTS.size())]++);
        Chart.Series[] classes = IntStream.range(0, CLASSES)
                .mapToObj(index -> Chart.Series.of(
                        index == CLASSES - 1
                                ? "over " + index * CLASS_WIDTH_MS + " m/s"
                                : index * CLASS_WIDTH_MS + "–" + (index + 1) * CLASS_WIDTH_MS,
                        Chart.Mark.BAR,
                        Arrays.stream(counts[index]).boxed().toList(),
                        count -> 100.0 * count / rows.length))
                .toArray(Chart.Series[]::new);
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(Chart.byCategory(
                                "rose",
                                "Wind rose of " + direction.name(),
                                Bearings.POINTS,
                                Chart.Axis.of("Share of records", "%"),
                                classes)
                        .in(Chart.Layout.ROSE));
    }

    /** A random sample, since every so-manyth record would always be of the same times of day. */
    static Chart powerAgainstSpeed(double[] speedsMs, double[] powersKw) {
        int[] rows = IntStream.range(0, speedsMs.length)
                .filter(row -> Double.isFinite(speedsMs[row] + powersKw[row]))
                .toArray();
        SplittableRandom random = new SplittableRandom(1);
        List<Integer> shown = Arrays.stream(rows)
                .filter(row -> random.nextInt(rows.length) < MOST_DOTS)
                .boxed()
                .toList();
        return Chart.byNumber(
                "power",
                "Power against wind speed" + (shown.size() < rows.length ? " (a sample)" : ""),
                Chart.Axis.of("Wind speed", "m/s"),
                Chart.Axis.of("Power", "kW"),
                Chart.Series.of("Power", Chart.Mark.DOTS, shown, row -> speedsMs[row], row -> powersKw[row]));
    }
}
