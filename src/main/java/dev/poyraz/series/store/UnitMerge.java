package dev.poyraz.series.store;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Limits;
import dev.poyraz.platform.Refusal;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
        times = distinctTimes(sources, (int) records);
        shared = times.length < records;
        sources.forEach(source -> blocks.add(new Placed(source, rowsOf(timesOf(source)))));
    }

    int size() {
        return times.length;
    }

    UnitSeries slice(int from, int to) {
        Slice slice = new Slice(from, to);
        for (Placed block : blocks) {
            if (Arrays.stream(block.rows).anyMatch(row -> row >= from && row < to)) {
                slice.take(block);
            }
        }
        slice.repeatedRows.forEach((tally, rows) -> tally.repeated += rows.cardinality());
        slice.conflictingRows.forEach((tally, rows) -> tally.conflicting += rows.cardinality());
        Map<Signal, double[]> values = new HashMap<>();
        IntStream.range(0, signals.size()).forEach(column -> values.put(signals.get(column), slice.values[column]));
        return new UnitSeries(number, unit, Arrays.copyOfRange(times, from, to), values);
    }

    private static long[] distinctTimes(List<Source> sources, int records) {
        long[] all = new long[records];
        int size = 0;
        for (Source source : sources) {
            System.arraycopy(timesOf(source), 0, all, size, source.block().rows());
            size += source.block().rows();
        }
        Arrays.sort(all);
        int distinct = 0;
        for (long time : all) {
            if (distinct == 0 || time != all[distinct - 1]) {
                all[distinct++] = time;
            }
        }
        return distinct == records ? all : Arrays.copyOf(all, distinct);
    }

    private static long[] timesOf(Source source) {
        long[] times = source.block().times();
        Arrays.setAll(times, row -> source.part().retiming.applyAsLong(times[row]));
        return times;
    }

    /** Most files are in order, so the row after the last is tried before a search. */
    private int[] rowsOf(long[] blockTimes) {
        int[] rows = new int[blockTimes.length];
        int next = 0;
        for (int record = 0; record < rows.length; record++) {
            rows[record] = next < times.length && times[next] == blockTimes[record]
                    ? next
                    : Arrays.binarySearch(times, blockTimes[record]);
            next = rows[record] + 1;
        }
        return rows;
    }

    private final class Slice {
        private final int from;
        private final double[][] values;
        private final short[][] uploads;
        private final Map<Overlaps.Tally, BitSet> repeatedRows = new HashMap<>();
        private final Map<Overlaps.Tally, BitSet> conflictingRows = new HashMap<>();

        Slice(int from, int to) {
            this.from = from;
            values = new double[signals.size()][to - from];
            uploads = new short[signals.size()][shared ? to - from : 0];
            Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
        }

        void take(Placed block) {
            Part part = block.source.part();
            double[][] columns = part.conversion.apply(block.source.block().columns());
            for (int held = 0; held < columns.length; held++) {
                int column = signals.indexOf(part.signals.get(held));
                double[] source = columns[held];
                double[] target = values[column];
                for (int record = 0; record < source.length; record++) {
                    int row = block.rows[record] - from;
                    if (row < 0 || row >= target.length) {
                        continue;
                    }
                    if (shared) {
                        join(column, row, source[record], part.upload);
                    } else {
                        target[row] = source[record];
                    }
                }
            }
        }

        private void join(int column, int row, double value, int upload) {
            double earlier = values[column][row];
            if (Double.isNaN(value) || (value == Part.FILL && Double.isFinite(earlier))) {
                return;
            }
            if (Double.isFinite(earlier)) {
                Overlaps.Tally tally = uploads[column][row] == upload ? overlaps.within() : overlaps.across();
                repeatedRows.computeIfAbsent(tally, any -> new BitSet()).set(row);
                // The same value may come back rounded otherwise, from another export or through another unit.
                if (Math.abs(value - earlier) > 1e-6 * Math.abs(earlier)) {
                    conflictingRows.computeIfAbsent(tally, any -> new BitSet()).set(row);
                    if (tally.first == null) {
                        tally.first = new Overlaps.Conflict(
                                unit, Instant.ofEpochSecond(times[from + row]), signals.get(column), earlier, value);
                    }
                }
            }
            values[column][row] = value;
            uploads[column][row] = (short) upload;
        }
    }
}
