package dev.poyraz.series.store;

import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.OrderedWork;
import dev.poyraz.series.Signal;
import dev.poyraz.series.UnitSeries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.duckdb.DuckDBFunctions;
import org.duckdb.DuckDBTableFunctionBuilder;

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
        try (Connection database = DuckDb.confinedTo(folder);
                DuckDBTableFunctionBuilder table = DuckDBFunctions.tableFunction();
                Statement sql = database.createStatement()) {
            table.withName("slices")
                    .withFunction(new SliceTable(slices, signals))
                    .register(database);
            sql.execute(
                    "copy (select unit, make_timestamp(seconds * 1000000) as \"time\", * exclude (unit, seconds) from slices()) to "
                            + DuckDb.literal(file) + " (format parquet, kv_metadata {poyraz_format: '1'})");
            DurableFiles.flush(file);
            return file;
        } catch (SQLException e) {
            throw DuckDb.failure(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        writing.close();
    }
}
