package dev.poyraz.series.quality;

import dev.poyraz.series.Channel;
import dev.poyraz.series.Signal;
import dev.poyraz.series.store.Part;
import java.util.BitSet;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** Running figures of one signal. */
final class ChannelSums {
    final Signal signal;
    long fills;
    long outOfRange;
    long stuck;

    private final boolean bearing;
    private long count;
    private double sum;
    private double east;
    private double north;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    ChannelSums(Signal signal) {
        this.signal = signal;
        this.bearing = signal.quantity().isBearing() && !signal.statistic().isSpread();
    }

    /** Turns fill values into missing ones, and marks their rows. */
    void add(double[] values, BitSet filledRows) {
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            if (Double.isFinite(value)) {
                count++;
                sum += value;
                least = value < least ? value : least;
                most = value > most ? value : most;
            } else if (value == Part.FILL) {
                values[row] = Double.NaN;
                filledRows.set(row);
                fills++;
            }
        }
        if (bearing) {
            addBearings(values);
        }
    }

    private void addBearings(double[] degrees) {
        for (double value : degrees) {
            if (Double.isFinite(value)) {
                SinCos parts = FastMath.sinCos(Math.toRadians(value));
                east += parts.sin();
                north += parts.cos();
            }
        }
    }

    Channel channel(int column, List<String> labels) {
        if (count == 0 || !Double.isFinite(sum)) {
            return new Channel(column, signal, count, null, null, null, labels);
        }
        double mean = bearing ? (Math.toDegrees(Math.atan2(east, north)) + 360) % 360 : sum / count;
        return new Channel(column, signal, count, mean, least, most, labels);
    }
}
