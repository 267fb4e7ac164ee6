package dev.poyraz.dataset.store;

import dev.poyraz.dataset.series.Channel;
import dev.poyraz.dataset.series.SeriesDescription;
import dev.poyraz.dataset.series.Signal;
import dev.poyraz.dataset.series.UnitSeries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A series in its folder of Parquet files. */
public record StoredSeries(Path folder, SeriesDescription description) {
    private static final int FIRST_CAPACITY = 1024;

    /** Loads one unit at a time, so that memory holds no more than the longest. */
    public void forEachUnit(List<Channel> channels, Consumer<UnitSeries> action) {
        load(channels, "", action);
    }

    /** The unit at this place in the description. */
    public UnitSeries unit(int number, List<Channel> channels) {
        List<UnitSeries> found = new ArrayList<>();
        load(channels, " where unit = " + number, found::add);
        return found.get(0);
    }

    /** The files are sorted by unit and time, and a scan keeps their order. */
    private void load(List<Channel> channels, String condition, Consumer<UnitSeries> action) {
        String columns = channels.stream()
                .map(channel -> ", coalesce(c" + channel.column() + ", 'nan'::double)")
                .collect(Collectors.joining());
        try (Connection database = DuckDb.confinedTo(folder);
                Statement sql = database.createStatement();
                ResultSet rows = sql.executeQuery("select unit, epoch_ms(\"time\") // 1000" + columns
                        + " from read_parquet([" + files() + "])" + condition)) {
            boolean more = rows.next();
            while (more) {
                int unit = rows.getInt(1);
                long[] times = new long[FIRST_CAPACITY];
                double[][] values = new double[channels.size()][FIRST_CAPACITY];
                int size = 0;
                do {
                    if (size == times.length) {
                        times = Arrays.copyOf(times, 2 * size);
                        resize(values, 2 * size);
                    }
                    times[size] = rows.getLong(2);
                    for (int column = 0; column < values.length; column++) {
                        values[column][size] = rows.getDouble(3 + column);
                    }
                    size++;
                    more = rows.next();
                } while (more && rows.getInt(1) == unit);
                resize(values, size);
                Map<Signal, double[]> bySignal = new HashMap<>();
                IntStream.range(0, values.length)
                        .forEach(column -> bySignal.put(channels.get(column).signal(), values[column]));
                action.accept(
                        new UnitSeries(unit, description.units().get(unit), Arrays.copyOf(times, size), bySignal));
            }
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

    private static void resize(double[][] columns, int size) {
        Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], size));
    }
}
