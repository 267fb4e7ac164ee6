package dev.poyraz.series.store;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Limits;
import dev.poyraz.platform.Refusal;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts one unit's blocks by time and joins the records that share one. A value that was added later replaces an
 * earlier one; a missing value replaces nothing. Only the times are all in memory; values come a slice at a time.
 */
final class UnitMerge {
    private final int number;
    private final Unit unit;
    private final List<Signal> signals;
    private final Overlaps overlaps;
    private final List<Placed> blocks = new ArrayList<>();
    private final long[] times;
    private final boolean shared;

    /** A block of a part. */
    record Source(Part part, Block block) {}

    /** A block with the row that each of its records goes to. */
    private static final class Placed {
        private final Source source;
        private final int[] rows;

        Placed(Source source, int[] rows) {
            this.source = source;
            this.rows = rows;
        }
    }

    UnitMerge(int number, Unit unit, List<Source> sources, List<Signal> signals, Overlaps overlaps) {
        this.number = number;
        this.unit = unit;
        this.signals = signals;
        this.overlaps = overlaps;
        long records =
                sources.stream().mapToLong(source -> source.block().rows()).sum();
        if (records > Limits.RECORDS_OF_A_UNIT) {
            throw Refusal.invalid(unit.name() + " has over " + Digits.counted(Limits.RECORDS_OF_A_UNIT, "record")
                    + ". Average them, to 10 minutes for instance.");
        }
        times = distinct(allTimes(sources, (int) records));
        shared = times.length < records;
        sources.forEach(source -> blocks.add(new Placed(source, rowsOf(times, timesOf(source)))));
    }

    int size() {
        return times.length;
    }

    UnitSeries slice(int from, int to) {
        Junction slice = new Junction(number, unit, Arrays.copyOfRange(times, from, to), signals, overlaps);
        for (Placed block : blocks) {
            if (Arrays.stream(block.rows).anyMatch(row -> row >= from && row < to)) {
                take(block, slice, from, to);
            }
        }
        return slice.finish();
    }

    /** Sorts the times, and returns each once. Those that are held out are dropped. */
    static long[] distinct(long[] all) {
        Arrays.sort(all);
        int distinct = 0;
        for (long time : all) {
            if (time != Part.HELD_OUT && (distinct == 0 || time != all[distinct - 1])) {
                all[distinct++] = time;
            }
        }
        return distinct == all.length ? all : Arrays.copyOf(all, distinct);
    }

    /** The place of each time among the sorted ones, or a negative number. Most files are in order, so the next place is tried before a search. */
    static int[] rowsOf(long[] sorted, long[] times) {
        int[] rows = new int[times.length];
        int next = 0;
        for (int record = 0; record < rows.length; record++) {
            rows[record] = next < sorted.length && sorted[next] == times[record]
                    ? next
                    : Arrays.binarySearch(sorted, times[record]);
            next = Math.max(0, rows[record] + 1);
        }
        return rows;
    }

    private static long[] allTimes(List<Source> sources, int records) {
        long[] all = new long[records];
        int size = 0;
        for (Source source : sources) {
            System.arraycopy(timesOf(source), 0, all, size, source.block().rows());
            size += source.block().rows();
        }
        return all;
    }

    private static long[] timesOf(Source source) {
        long[] times = source.block().times();
        Arrays.setAll(times, row -> source.part().retiming.applyAsLong(times[row]));
        return times;
    }

    private void take(Placed block, Junction slice, int from, int to) {
        Part part = block.source.part();
        double[][] columns = part.conversion.apply(block.source.block().columns());
        for (int held = 0; held < columns.length; held++) {
            int column = signals.indexOf(part.signals.get(held));
            double[] source = columns[held];
            double[] target = slice.column(column);
            for (int record = 0; record < source.length; record++) {
                int row = block.rows[record];
                if (row < from || row >= to) {
                    continue;
                }
                if (shared) {
                    slice.join(column, row - from, source[record], part.file);
                } else {
                    target[row - from] = source[record];
                }
            }
        }
    }
}
