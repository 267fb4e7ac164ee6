package dev.poyraz.series.quality;

import dev.poyraz.series.QualityRule;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.Signal;
import dev.poyraz.series.UnitSeries;
import dev.poyraz.series.store.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Records of one unit with all that the rules find in them. */
final class FlaggedSlice {
    /** The fraction of the golden ratio, which spreads neighbouring numbers over all bits. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    final String unit;
    final long[] times;
    final List<Column> columns = new ArrayList<>();
    final Map<QualityRule, BitSet> byRule = new EnumMap<>(QualityRule.class);

    /** The records with a value of the leading quantity that no rule removes. */
    final BitSet usable = new BitSet();

    private final long[] keys;

    /** Its values have NaN for fill values. */
    static final class Column {
        final Signal signal;
        final double[] values;
        final BitSet fills;
        final Flags flags;

        private Column(Signal signal, double[] values, BitSet fills, Flags flags) {
            this.signal = signal;
            this.values = values;
            this.fills = fills;
            this.flags = flags;
        }
    }

    /** The slice has its fill values marked, and is not changed. */
    FlaggedSlice(UnitSeries slice, SeriesProfile.Terms terms, BiFunction<Signal, double[], Flags.Norm> norms) {
        unit = slice.unit().name();
        times = slice.epochSeconds();
        keys = Arrays.stream(times)
                .map(time -> mixed(time * SPREAD + unit.hashCode()) | 1)
                .toArray();
        Quantity leading = terms.leading();
        for (Signal signal : terms.signals()) {
            BitSet fills = new BitSet();
            double[] values = withoutFills(slice.values(signal), fills);
            Flags flags = Flags.of(
                    values,
                    times,
                    signal,
                    terms.resolution() == Resolution.SUB_DAILY && !terms.modelled(),
                    norms.apply(signal, values));
            columns.add(new Column(signal, values, fills, flags));
            byRule.computeIfAbsent(QualityRule.FILL, any -> new BitSet()).or(fills);
            byRule.computeIfAbsent(QualityRule.RANGE, any -> new BitSet()).or(flags.outOfRange());
            byRule.computeIfAbsent(QualityRule.STUCK, any -> new BitSet()).or(flags.stuck());
            if (leading == Quantity.OTHER || signal.isMeanOf(leading)) {
                BitSet removed = flags.removed(terms.rulesOff());
                IntStream.range(0, values.length)
                        .filter(row -> !Double.isNaN(values[row]) && !removed.get(row))
                        .forEach(usable::set);
            }
        }
    }

    /** A sum, so that it does not depend on how the records are cut up. */
    long checksum(Column column, int from, int to) {
        long sum = 0;
        for (int row = from; row < to; row++) {
            long bits = Double.doubleToLongBits(column.values[row]);
            sum += (bits ^ (bits >>> 32)) * keys[row];
        }
        return sum * (mixed(column.signal.name().hashCode()) | 1);
    }

    private static long mixed(long value) {
        long spread = (value ^ (value >>> 32)) * SPREAD;
        return spread ^ (spread >>> 29);
    }

    private static double[] withoutFills(double[] marked, BitSet fills) {
        for (int row = 0; row < marked.length; row++) {
            if (marked[row] == Part.FILL) {
                fills.set(row);
            }
        }
        double[] values = fills.isEmpty() ? marked : marked.clone();
        fills.stream().forEach(row -> values[row] = Double.NaN);
        return values;
    }
}
