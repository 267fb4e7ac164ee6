package dev.poyraz.dataset.store;

import dev.poyraz.dataset.series.Signal;
import dev.poyraz.dataset.series.UnitSeries;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.OrderedWork;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** Writes sorted slices as numbered Parquet files, in the background and with few of them in memory. */
final class ParquetParts implements AutoCloseable {
    private final Path folder;
    private final List<Signal> signals;
    private final int valuesInFile;
    private final OrderedWork<Path> writing = new OrderedWork<>(2, file -> {});
    private List<UnitSeries> pending = new ArrayList<>();
    private long pendingValues;
    private int files;

    ParquetParts(Path folder, List<Signal> signals, int valuesInFile) {
        this.folder = folder;
        this.signals = signals;
        this.valuesInFile = valuesInFile;
    }

    void add(UnitSeries slice) {
        pending.add(slice);
        pendingValues += (long) slice.size() * signals.size();
        if (pendingValues >= valuesInFile) {
            flush();
        }
    }

    void finish() {
        flush();
        writing.finish();
    }

    private void flush() {
        List<UnitSeries> slices = pending;
        Path file = folder.resolve(String.format(Locale.ROOT, "%06d.parquet", files));
        if (!slices.isEmpty()) {
            writing.add(() -> write(slices, file));
            files++;
        }
        pending = new ArrayList<>();
        pendingValues = 0;
    }

    private Path write(List<UnitSeries> slices, Path file) {
        String columns = IntStream.range(0, signals.size())
                .mapToObj(column -> ", c" + column + " double")
                .collect(Collectors.joining());
        try (DuckDBConnection database = DuckDb.confinedTo(folder);
                Statement sql = database.createStatement()) {
            sql.execute("create table records (unit integer, \"time\" timestamp" + columns + ")");
            try (DuckDBAppender appender = database.createAppender(DuckDBConnection.DEFAULT_SCHEMA, "records")) {
                for (UnitSeries slice : slices) {
                    append(slice, appender);
                }
            }
            sql.execute(
                    "copy records to " + DuckDb.literal(file) + " (format parquet, kv_metadata {poyraz_format: '1'})");
            DurableFiles.flush(file);
            return file;
        } catch (SQLException e) {
            throw DuckDb.failure(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void append(UnitSeries slice, DuckDBAppender appender) throws SQLException {
        double[][] columns = signals.stream().map(slice::values).toArray(double[][]::new);
        long[] times = slice.epochSeconds();
        for (int row = 0; row < times.length; row++) {
            appender.beginRow().append(slice.number()).appendEpochMicros(times[row] * 1_000_000);
            for (double[] column : columns) {
                if (Double.isFinite(column[row])) {
                    appender.append(column[row]);
                } else {
                    appender.appendNull();
                }
            }
            appender.endRow();
        }
    }

    @Override
    public void close() {
        writing.close();
    }
}
