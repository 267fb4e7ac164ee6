package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Names;
import dev.poyraz.science.wind.Bearings;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Statistic;
import dev.poyraz.series.store.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the columns that were read into stored signals: marks fill values, converts units, and adds wind from u and v. */
final class Conversion implements UnaryOperator<double[][]> {
    private final List<Step> steps = new ArrayList<>();
    private final List<Derived> derived = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();

    /** A speed or direction, from the components in two columns. */
    private record Derived(Quantity quantity, int eastward, int northward) {}

    private static final class Step {
        private final double[] fills;
        private final double factor;
        private final double offset;
        private final boolean signedBearing;

        Step(Column column, ValueSample sample, boolean fillRule) {
            MeasureUnit unit = column.unit;
            offset = unit == null ? 0 : column.statistic.toStored(unit, 0);
            factor = unit == null ? 1 : column.statistic.factor(unit) * (column.negated ? -1 : 1);
            signedBearing = column.signed;
            fills = !fillRule
                    ? new double[0]
                    : Arrays.stream(FillValues.of(column, sample))
                            .filter(fill -> !signedBearing || Math.abs(fill) > 180)
                            .toArray();
        }

        void apply(double[] values) {
            for (int row = 0; row < values.length; row++) {
                double value = values[row];
                if (Math.abs(value) >= FillValues.SMALLEST && FillValues.isAmong(fills, value)) {
                    values[row] = Part.FILL;
                } else {
                    double stored = value * factor + offset;
                    values[row] = signedBearing && stored < 0 ? stored + 360 : stored;
                }
            }
        }
    }

    Conversion(List<Column> columns, ValueSample sample, boolean fillRule) {
        for (Column column : columns) {
            steps.add(new Step(column, sample, fillRule));
            signals.add(column.signal());
        }
        for (Column u : columns) {
            columns.stream()
                    .filter(v -> u.isMeanOf(Quantity.EASTWARD_WIND)
                            && v.isMeanOf(Quantity.NORTHWARD_WIND)
                            && Objects.equals(u.heightM, v.heightM))
                    .findFirst()
                    .ifPresent(v -> Stream.of(Quantity.WIND_SPEED, Quantity.WIND_DIRECTION)
                            .forEach(quantity -> derive(quantity, u, v, columns)));
        }
    }

    List<Signal> signals() {
        return signals;
    }

    boolean derivesSpeed() {
        return derived.stream().anyMatch(each -> each.quantity() == Quantity.WIND_SPEED);
    }

    @Override
    public double[][] apply(double[][] read) {
        double[][] stored = Arrays.copyOf(read, signals.size());
        IntStream.range(0, read.length).forEach(column -> steps.get(column).apply(read[column]));
        for (int index = 0; index < derived.size(); index++) {
            Derived wind = derived.get(index);
            double[] u = read[wind.eastward()];
            double[] v = read[wind.northward()];
            stored[read.length + index] = IntStream.range(0, u.length)
                    .mapToDouble(row -> !Double.isFinite(u[row] + v[row])
                            ? Double.NaN
                            : wind.quantity() == Quantity.WIND_SPEED
                                    ? Math.hypot(u[row], v[row])
                                    : Bearings.ofComponents(u[row], v[row]))
                    .toArray();
        }
        return stored;
    }

    /** Only where the file has no such column of its own at that height. */
    private void derive(Quantity quantity, Column u, Column v, List<Column> columns) {
        if (signals.stream()
                .noneMatch(signal -> signal.isMeanOf(quantity) && Objects.equals(signal.heightM(), u.heightM))) {
            derived.add(new Derived(quantity, columns.indexOf(u), columns.indexOf(v)));
            String name = Names.fit(quantity.label() + " from " + u.signalName + " and " + v.signalName);
            signals.add(new Signal(
                    name,
                    quantity,
                    Statistic.MEAN,
                    u.heightM,
                    requireNonNull(quantity.unit()).symbol()));
        }
    }
}
