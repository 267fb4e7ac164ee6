package dev.poyraz.series.store;

import dev.poyraz.platform.Refusal;
import dev.poyraz.series.Channel;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.UnitSeries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duckdb.DuckDBChunkedResult;
import org.duckdb.DuckDBPreparedStatement;

/** A series in its folder of Parquet files, from the description's first time on. */
public record StoredSeries(Path folder, SeriesDescription description) {

    /** Loads one unit at a time, so that memory holds no more than the longest. */
    public void forEachUnit(List<Channel> channels, Consumer<UnitSeries> action) {
        load(channels, "", action);
    }

    /** The unit at this place in the description. */
    public UnitSeries unit(int number, List<Channel> channels) {
        List<UnitSeries> found = new ArrayList<>();
        load(channels, " and unit = " + number, found::add);
        return found.stream()
                .findFirst()
                .orElseThrow(() ->
                        Refusal.invalid(description.units().get(number).name() + " has no records in this time."));
    }

    /** The files are sorted by unit and time, and a scan keeps their order. */
    private void load(List<Channel> channels, String condition, Consumer<UnitSeries> action) {
        String columns = channels.stream()
                .map(channel -> ", coalesce(c" + channel.column() + ", 'nan'::double)::double")
                .collect(Collectors.joining());
        try (Connection database = DuckDb.confinedTo(folder);
                PreparedStatement sql = database.prepareStatement("select unit::integer, epoch_ms(\"time\") // 1000"
                        + columns + " from read_parquet([" + files() + "]) where epoch_ms(\"time\") >= "
                        + (description.timing().dated()
                                ? description.timing().first().toEpochMilli()
                                : -Long.MAX_VALUE) + condition);
                DuckDBChunkedResult result =
                        sql.unwrap(DuckDBPreparedStatement.class).query()) {
            UnitLoader loader = new UnitLoader(description, channels, action);
            while (result.nextChunk()) {
                loader.add(result.chunk());
            }
            loader.finishUnit();
        } catch (SQLException e) {
            throw DuckDb.failure(e);
        }
    }

    private String files() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".parquet"))
                    .sorted()
                    .map(DuckDb::literal)
                    .collect(Collectors.joining(", "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
