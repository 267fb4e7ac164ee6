package dev.poyraz.dataset.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;

/** The records of one site or turbine, in order of time. Missing values are NaN. The arrays are not copied. */
public final class UnitSeries {
    private final Unit unit;
    private final long[] epochSeconds;
    private final Map<Channel, double[]> values;

    public UnitSeries(Unit unit, long[] epochSeconds, Map<Channel, double[]> values) {
        this.unit = unit;
        this.epochSeconds = epochSeconds;
        this.values = values;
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

    public double[] values(Channel channel) {
        return requireNonNull(values.get(channel), "The channel was not loaded");
    }

    /** A copy, with NaN also for the values that the channel's quantity cannot have. */
    public double[] possibleValues(Channel channel) {
        Quantity quantity = channel.signal().quantity();
        return Arrays.stream(values(channel))
                .map(value -> quantity.isPossible(value) ? value : Double.NaN)
                .toArray();
    }

    public int impossibleCount(Channel channel) {
        Quantity quantity = channel.signal().quantity();
        return (int) Arrays.stream(values(channel))
                .filter(value -> !Double.isNaN(value) && !quantity.isPossible(value))
                .count();
    }
}
