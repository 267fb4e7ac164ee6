package dev.poyraz.report;

import dev.poyraz.platform.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Charts how often values fall into classes of a round width. */
public final class Histogram {
    private static final int ABOUT_BINS = 24;

    private Histogram() {}

    /** Empty without any finite value. */
    public static Optional<Chart> of(String id, String title, Chart.Axis along, double[] values) {
        double[] present = Arrays.stream(values).filter(Double::isFinite).toArray();
        double least = Arrays.stream(present).min().orElse(Double.NaN);
        double most = Arrays.stream(present).max().orElse(Double.NaN);
        if (!Double.isFinite(most - least)) {
            return Optional.empty();
        }
        double width = roundWidth(Math.max(most - least, 1e-3 * Math.max(1, Math.abs(most))) / ABOUT_BINS);
        // The nudge keeps 5.6 out of the bin below, where 5.6 / 0.2 would put it.
        DoubleUnaryOperator binOf = value -> Math.floor(value / width + 1e-9);
        double first = binOf.applyAsDouble(least);
        int[] counts = new int[1 + (int) (binOf.applyAsDouble(most) - first)];
        Arrays.stream(present).forEach(value -> counts[(int) (binOf.applyAsDouble(value) - first)]++);
        List<Integer> bins = IntStream.range(0, counts.length).boxed().toList();

        return Optional.of(new Chart(
                id,
                title,
                Chart.Layout.PLAIN,
                Chart.Axis.of(along.label() + ", lower edge", along.unit()),
                Chart.Axis.of("Share of records", "%"),
                bins.stream().map(bin -> Digits.plain((first + bin) * width)).toList(),
                List.of(Chart.Series.of("Share", Chart.Mark.BAR, bins, bin -> 100.0 * counts[bin] / present.length))));
    }

    /** The next 1, 2 or 5 times a power of ten. */
    private static double roundWidth(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(multiple -> multiple * power)
                .filter(width -> width >= 0.75 * least)
                .findFirst()
                .orElse(least);
    }
}
