package dev.poyraz.dataset.plot;

import dev.poyraz.report.Chart;
import dev.poyraz.series.Channel;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.UnitSeries;
import dev.poyraz.series.quality.Flags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A channel over time, thinned to what a screen can show without losing its peaks or its gaps. */
final class Trace {
    private static final int BUCKETS = 600;
    private static final int MOST_FLAGS = 600;

    private final long[] times;
    private final double[] values;
    private final long stepSeconds;
    private final List<Double> x = new ArrayList<>();
    private final List<@Nullable Double> y = new ArrayList<>();
    private int previous = -1;

    private Trace(long[] times, double[] values, long stepSeconds) {
        this.times = times;
        this.values = values;
        this.stepSeconds = stepSeconds;
    }

    /** The whole span is always drawn, and the part between the two times as finely again. */
    static Chart of(UnitSeries records, Channel channel, SeriesDescription description, long from, long to) {
        long[] times = records.epochSeconds();
        double[] stored = records.values(channel.signal());
        double[] usable = Flags.screened(records, channel, description);
        int first = place(times, from);
        int last = Math.max(first, place(times, to));
        Trace line = new Trace(times, usable, description.timing().stepSeconds());
        line.thin(0, first);
        line.thin(first, last);
        line.thin(last, times.length);

        List<Chart.Series> series =
                new ArrayList<>(List.of(new Chart.Series(channel.signal().name(), Chart.Mark.LINE, line.x, line.y)));
        int[] flagged = IntStream.range(0, times.length)
                .filter(row -> Double.isNaN(usable[row]) && !Double.isNaN(stored[row]))
                .toArray();
        if (flagged.length > 0) {
            int stride = 1 + flagged.length / MOST_FLAGS;
            List<Integer> shown = IntStream.range(0, flagged.length)
                    .filter(i -> i % stride == 0)
                    .mapToObj(i -> flagged[i])
                    .toList();
            series.add(Chart.Series.of(
                    "Flagged", Chart.Mark.DOTS, shown, row -> 1000.0 * (double) times[row], row -> stored[row]));
        }
        return new Chart(
                "trace",
                channel.signal().name() + " over time",
                Chart.Layout.TIME,
                Chart.Axis.of("", ""),
                Distributions.axis(channel.signal()),
                List.of(),
                series);
    }

    /** Keeps the lowest and the highest value of each bucket, in their order. */
    private void thin(int from, int to) {
        int size = Math.max(1, (to - from) / BUCKETS);
        for (int start = from; start < to; start += size) {
            int least = -1;
            int most = -1;
            for (int row = start; row < Math.min(to, start + size); row++) {
                if (!Double.isNaN(values[row])) {
                    least = least < 0 || values[row] < values[least] ? row : least;
                    most = most < 0 || values[row] > values[most] ? row : most;
                }
            }
            IntStream.of(least, most)
                    .filter(row -> row >= 0)
                    .sorted()
                    .distinct()
                    .forEach(row -> add(row, size));
        }
    }

    private void add(int row, int bucketSize) {
        if (previous >= 0
                && 2 * (times[row] - times[previous]) > (4L * bucketSize - 1) * stepSeconds
                && hasGapBefore(row)) {
            x.add(1000.0 * (double) (times[previous] + stepSeconds));
            y.add(null);
        }
        x.add(1000.0 * (double) times[row]);
        y.add(values[row]);
        previous = row;
    }

    /** Buckets change size at the edges of the detailed part, where distance alone would show a gap. */
    private boolean hasGapBefore(int row) {
        long present = IntStream.rangeClosed(previous + 1, row)
                .filter(each -> !Double.isNaN(values[each]))
                .count();
        return 2 * (times[row] - times[previous]) > 3 * present * stepSeconds;
    }

    private static int place(long[] times, long time) {
        int found = Arrays.binarySearch(times, time);
        return found < 0 ? -found - 1 : found;
    }
}
