package dev.poyraz.series.store;

import dev.poyraz.series.Signal;
import dev.poyraz.series.UnitSeries;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.duckdb.DuckDBDataChunkWriter;
import org.duckdb.DuckDBTableFunction;
import org.duckdb.DuckDBTableFunctionBindInfo;
import org.duckdb.DuckDBTableFunctionCallInfo;
import org.duckdb.DuckDBTableFunctionInitInfo;
import org.duckdb.DuckDBWritableVector;

/** Shows slices to DuckDB as a table, for one scan. Appending them to a real table first takes three times as long. */
final class SliceTable implements DuckDBTableFunction<Boolean, Boolean, Boolean> {
    private final Deque<UnitSeries> slices;
    private final List<Signal> signals;
    private int position;

    SliceTable(List<UnitSeries> slices, List<Signal> signals) {
        this.slices = new ArrayDeque<>(slices);
        this.signals = signals;
    }

    @Override
    public Boolean bind(DuckDBTableFunctionBindInfo table) {
        table.addResultColumn("unit", Integer.class).addResultColumn("seconds", Long.class);
        IntStream.range(0, signals.size()).forEach(column -> table.addResultColumn("c" + column, Double.class));
        return true;
    }

    @Override
    public Boolean init(DuckDBTableFunctionInitInfo scan) {
        return true;
    }

    @Override
    public long apply(DuckDBTableFunctionCallInfo call, DuckDBDataChunkWriter chunk) {
        UnitSeries slice = slices.peek();
        if (slice == null) {
            return 0;
        }
        int rows = (int) Math.min(chunk.capacity(), slice.size() - position);
        DuckDBWritableVector units = chunk.vector(0);
        DuckDBWritableVector times = chunk.vector(1);
        for (int row = 0; row < rows; row++) {
            units.setInt(row, slice.number());
            times.setLong(row, slice.epochSeconds()[position + row]);
        }
        for (int column = 0; column < signals.size(); column++) {
            fill(chunk.vector(2L + column), slice.values(signals.get(column)), rows);
        }
        position += rows;
        if (position == slice.size()) {
            slices.remove();
            position = 0;
        }
        return rows;
    }

    private void fill(DuckDBWritableVector vector, double[] values, int rows) {
        for (int row = 0; row < rows; row++) {
            if (Double.isFinite(values[position + row])) {
                vector.setDouble(row, values[position + row]);
            } else {
                vector.setNull(row);
            }
        }
    }
}
