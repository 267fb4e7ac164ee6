package dev.poyraz.series.store;

import dev.poyraz.series.Channel;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Signal;
import dev.poyraz.series.UnitSeries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBReadableVector;

/** Gathers DuckDB's chunks of unit, time and values, and hands on each unit once it is whole. */
final class UnitLoader {
    private final SeriesDescription description;
    private final List<Channel> channels;
    private final Consumer<UnitSeries> action;
    private final double[][] values;
    private long[] times = new long[0];
    private int unit;
    private int size;

    UnitLoader(SeriesDescription description, List<Channel> channels, Consumer<UnitSeries> action) {
        this.description = description;
        this.channels = channels;
        this.action = action;
        values = new double[channels.size()][0];
    }

    void add(DuckDBDataChunkReader chunk) {
        DuckDBReadableVector units = chunk.vector(0);
        int rows = (int) chunk.rowCount();
        int to = 0;
        while (to < rows) {
            int from = to;
            if (units.getInt(from) != unit) {
                finishUnit();
                unit = units.getInt(from);
            }
            while (to < rows && units.getInt(to) == unit) {
                to++;
            }
            copy(chunk, from, to - from);
        }
    }

    void finishUnit() {
        if (size == 0) {
            return;
        }
        if (size < times.length) {
            resize(size);
        }
        Map<Signal, double[]> bySignal = new HashMap<>();
        IntStream.range(0, values.length)
                .forEach(column -> bySignal.put(channels.get(column).signal(), values[column]));
        UnitSeries whole = new UnitSeries(unit, description.units().get(unit), times, bySignal);
        size = 0;
        resize(0);
        action.accept(whole);
    }

    private void copy(DuckDBDataChunkReader chunk, int from, int count) {
        if (size + count > times.length) {
            int usual = (int) (description.rows() / description.units().size());
            resize(Math.max(size + count, size == 0 ? usual : size + size / 2));
        }
        DuckDBReadableVector seconds = chunk.vector(1);
        for (int row = 0; row < count; row++) {
            times[size + row] = seconds.getLong(from + row);
        }
        for (int column = 0; column < values.length; column++) {
            DuckDBReadableVector source = chunk.vector(2L + column);
            double[] target = values[column];
            for (int row = 0; row < count; row++) {
                target[size + row] = source.getDouble(from + row);
            }
        }
        size += count;
    }

    private void resize(int capacity) {
        times = Arrays.copyOf(times, capacity);
        Arrays.setAll(values, column -> Arrays.copyOf(values[column], capacity));
    }
}
