package dev.poyraz.dataset.store;

import static java.util.Objects.requireNonNull;

import dev.poyraz.dataset.series.Channel;
import dev.poyraz.dataset.series.SeriesDescription;
import dev.poyraz.dataset.series.UnitSeries;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A series in its Parquet file. */
public record StoredSeries(Path file, SeriesDescription description) {
    private static final int FIRST_CAPACITY = 1024;

    /** Loads one unit at a time, so that memory holds no more than the longest. */
    public void forEachUnit(List<Channel> channels, Consumer<UnitSeries> action) {
        String columns = channels.stream()
                .map(channel -> ", coalesce(c" + channel.column() + ", 'nan'::double)")
                .collect(Collectors.joining());
        // The file is sorted by unit and time, and a scan keeps its order.
        String query = "select unit, epoch_ms(\"time\") // 1000" + columns + " from read_parquet("
                + DuckDb.literal(file) + ")";
        try (Connection database = DuckDb.confinedTo(requireNonNull(file.getParent()));
                Statement sql = database.createStatement();
                ResultSet rows = sql.executeQuery(query)) {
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
                Map<Channel, double[]> byChannel = new HashMap<>();
                IntStream.range(0, values.length)
                        .forEach(column -> byChannel.put(channels.get(column), values[column]));
                action.accept(new UnitSeries(description.units().get(unit), Arrays.copyOf(times, size), byChannel));
            }
        } catch (SQLException e) {
            throw DuckDb.failure(e);
        }
    }

    private static void resize(double[][] columns, int size) {
        Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], size));
    }
}
