package dev.poyraz.series.store;

import dev.poyraz.series.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Records that share their columns, as they were read. What the columns mean may be settled after the last of them. */
public final class Part {
    /** Marks a fill value, also in the segments, so that the quality figures can count it. Analyses get it as missing. */
    public static final double FILL = Double.NEGATIVE_INFINITY;

    /** The new time of a record that is to be left out. */
    public static final long HELD_OUT = Long.MIN_VALUE;

    private static final int STEP_SAMPLE = 200_000;

    final int file;
    final int upload;
    final int width;
    final Map<Integer, List<Block>> blocksByUnit = new LinkedHashMap<>();
    List<Signal> signals = List.of();
    UnaryOperator<double[][]> conversion = UnaryOperator.identity();
    LongUnaryOperator retiming = time -> time;

    private final Staging staging;
    private @Nullable Block[] open = new Block[16];

    Part(Staging staging, int file, int upload, int width) {
        this.file = file;
        this.staging = staging;
        this.upload = upload;
        this.width = width;
    }

    /** Adds a record whose values start at {@code from}, with NaN for a missing one. */
    public void add(int unit, long epochSecond, double[] values, int from) {
        if (unit >= open.length) {
            open = Arrays.copyOf(open, 2 * unit);
        }
        Block block = open[unit];
        if (block == null || !block.hasRoom()) {
            block = staging.block(width, block == null ? 0 : block.rows());
            open[unit] = block;
            blocksByUnit.computeIfAbsent(unit, any -> new ArrayList<>()).add(block);
        }
        block.add(epochSecond, values, from);
        staging.added(width + 1);
    }

    /** Says which signals the part holds, and how their columns follow from those that were read. */
    public void describe(List<Signal> held, UnaryOperator<double[][]> fromColumnsRead) {
        signals = held;
        conversion = fromColumnsRead;
    }

    public void retime(LongUnaryOperator change) {
        retiming = change;
    }

    /** The commonest time in seconds from one of a unit's records to its next, or 0 if no unit has two. */
    public long usualStep() {
        Map<Long, Integer> counts = new TreeMap<>();
        int seen = 0;
        for (Iterator<List<Block>> units = blocksByUnit.values().iterator(); units.hasNext() && seen < STEP_SAMPLE; ) {
            long[] times = units.next().stream()
                    .flatMapToLong(block -> Arrays.stream(block.times()))
                    .toArray();
            Arrays.sort(times);
            for (int row = 1; row < times.length && seen < STEP_SAMPLE; row++, seen++) {
                counts.merge(times[row] - times[row - 1], 1, Integer::sum);
            }
        }
        counts.remove(0L);
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0L);
    }
}
