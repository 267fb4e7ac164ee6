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
    private final Deque<ParquetParts.Rows> slices;
    private final List<Signal> signals;
    private int position;

    SliceTable(List<ParquetParts.Rows> slices, List<Signal> signals) {
        this.slices = new ArrayDeque<>(slices);
        this.signals = signals;
    }

    @Override
    public Boolean bind(DuckDBTableFunctionBindInfo table) {
        table.addResultColumn("unit", Integer.class)
                .addResultColumn("seconds", Long.class)
                .addResultColumn("file", Integer.class);
        IntStream.range(0, signals.size()).forEach(column -> table.addResultColumn("c" + column, Double.class));
        return true;
    }

    @Override
    public Boolean init(DuckDBTableFunctionInitInfo scan) {
        return true;
    }

    @Override
    public long apply(DuckDBTableFunctionCallInfo call, DuckDBDataChunkWriter chunk) {
        ParquetParts.Rows next = slices.peek();
        if (next == null) {
            return 0;
        }
        UnitSeries slice = next.series;
        int rows = (int) Math.min(chunk.capacity(), slice.size() - position);
        DuckDBWritableVector units = chunk.vector(0);
        DuckDBWritableVector times = chunk.vector(1);
        DuckDBWritableVector files = chunk.vector(2);
        for (int row = 0; row < rows; row++) {
            units.setInt(row, slice.number());
            files.setInt(row, next.files[position + row]);
            times.setLong(row, slice.epochSeconds()[position + row]);
        }
        for (int column = 0; column < signals.size(); column++) {
            fill(chunk.vector(3L + column), slice.values(signals.get(column)), rows);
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
            if (values[position + row] < Double.POSITIVE_INFINITY) {
                vector.setDouble(row, values[position + row]);
            } else {
                vector.setNull(row);
            }
        }
    }
}
