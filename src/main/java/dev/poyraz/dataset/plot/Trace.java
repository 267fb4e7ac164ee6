package dev.poyraz.dataset.plot;

import dev.poyraz.series.Stretches;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A channel over time, thinned to what a screen can show without losing its peaks or its gaps. */
final class Trace {
    private static final int BUCKETS = 600;

    /** In milliseconds since 1970. */
    final List<Double> x = new ArrayList<>();

    final List<@Nullable Double> y = new ArrayList<>();

    private final long[] times;
    private final double[] values;
    private final long stepSeconds;
    private int previous = -1;

    private Trace(long[] times, double[] values, long stepSeconds) {
        this.times = times;
        this.values = values;
        this.stepSeconds = stepSeconds;
    }

    /** The whole span is always drawn, and the part between the two times as finely again. */
    static Trace of(long[] times, double[] values, long stepSeconds, long from, long to) {
        int first = Stretches.place(times, from);
        int last = Math.max(first, Stretches.place(times, to));
        Trace line = new Trace(times, values, stepSeconds);
        line.thin(0, first);
        line.thin(first, last);
        line.thin(last, times.length);
        return line;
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
}
