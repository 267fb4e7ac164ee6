package dev.poyraz.series;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Records of one site or turbine, in order of time. Missing values are NaN. The arrays are not copied. */
public final class UnitSeries {
    private final int number;
    private final Unit unit;
    private final long[] epochSeconds;
    private final Map<Signal, double[]> values;

    /** The number is the unit's place in the series' description. */
    public UnitSeries(int number, Unit unit, long[] epochSeconds, Map<Signal, double[]> values) {
        this.number = number;
        this.unit = unit;
        this.epochSeconds = epochSeconds;
        this.values = values;
    }

    /** With a column for each signal. */
    public static UnitSeries of(int number, Unit unit, long[] epochSeconds, List<Signal> signals, double[][] columns) {
        Map<Signal, double[]> values = new HashMap<>();
        IntStream.range(0, columns.length).forEach(column -> values.put(signals.get(column), columns[column]));
        return new UnitSeries(number, unit, epochSeconds, values);
    }

    public int number() {
        return number;
    }

    public Unit unit() {
        return unit;
    }

    public int size() {
        return epochSeconds.length;
    }

    public long[] epochSeconds() {
        return epochSeconds;
    }

    public double[] values(Signal signal) {
        return requireNonNull(values.get(signal), "The signal was not loaded");
    }
}
