package dev.poyraz.dataset.store;

import dev.poyraz.dataset.series.Channel;
import dev.poyraz.dataset.series.Quantity;
import dev.poyraz.dataset.series.Signal;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.jspecify.annotations.Nullable;

/**
 * Collects records in any order and writes one Parquet row for each unit and time. Records that share both are joined;
 * where they disagree, the one added last wins.
 */
public final class SeriesWriter implements AutoCloseable {
    private final Path scratch;
    private final DuckDBConnection database;
    private final List<Signal> signals = new ArrayList<>();
    private final Map<List<Signal>, Part> parts = new LinkedHashMap<>();
    private long added;

    /** A place where two records gave one signal different values. */
    public record Conflict(int unit, Instant time, Signal signal, double least, double most) {}

    /**
     * What was written.
     *
     * @param conflicts the number of rows in which values disagreed
     */
    public record Written(
            Path file,
            long rows,
            Instant first,
            Instant last,
            List<Channel> channels,
            long conflicts,
            @Nullable Conflict firstConflict) {}

    /** Works in a scratch folder, where it also leaves the finished file. */
    public SeriesWriter(Path scratch) {
        this.scratch = scratch;
        try {
            database = DuckDb.confinedTo(scratch);
        } catch (SQLException e) {
            throw DuckDb.failure(e);
        }
    }

    /** Takes records that hold these signals, in this order. */
    public Part part(List<Signal> held) {
        return parts.computeIfAbsent(held, Part::new);
    }

    public boolean isEmpty() {
        return added == 0;
    }

    public Written finish() {
        Path file = scratch.resolve("series.parquet");
        try (Statement sql = database.createStatement()) {
            for (Part part : parts.values()) {
                part.appender.close();
            }
            sql.execute("create view staged as "
                    + parts.values().stream().map(Part::select).collect(Collectors.joining(" union all by name ")));
            // Grouping is costly and most rows stand alone, so only the shared keys are grouped.
            sql.execute("create table shared as select unit, t from staged group by unit, t having count(*) > 1");
            sql.execute("create view overlapping as select * from staged semi join shared using (unit, t)");
            sql.execute("""
                    copy (
                      select unit, make_timestamp(t * 1000000) as "time", %1$s from (
                        select unit, t, %1$s from staged anti join shared using (unit, t)
                        union all
                        select unit, t, %2$s from overlapping group by unit, t)
                      order by unit, t)
                    to %3$s (format parquet, compression zstd, kv_metadata {poyraz_format: '1'})
                    """.formatted(each("#", ", "), each("arg_max(#, ordinal)", ", "), DuckDb.literal(file)));
            return describe(sql, file);
        } catch (SQLException e) {
            throw DuckDb.failure(e);
        }
    }

    private Written describe(Statement sql, Path file) throws SQLException {
        long conflicts = 0;
        Conflict firstConflict = null;
        String disagreeing =
                "select count(*) over (), unit, t, %s from overlapping group by unit, t having %s order by t, unit limit 1";
        try (ResultSet row = sql.executeQuery(
                disagreeing.formatted(each("min(#), max(#)", ", "), each("min(#) <> max(#)", " or ")))) {
            if (row.next()) {
                conflicts = row.getLong(1);
                firstConflict = conflict(row);
            }
        }
        String figures = IntStream.range(0, signals.size())
                .mapToObj(column ->
                        ("count(#), " + mean(signals.get(column)) + ", min(#), max(#)").replace("#", "c" + column))
                .collect(Collectors.joining(", "));
        try (ResultSet row = sql.executeQuery("select count(*), epoch_ms(min(\"time\")), epoch_ms(max(\"time\")), "
                + figures + " from " + DuckDb.literal(file))) {
            row.next();
            List<Channel> channels = new ArrayList<>();
            for (int column = 0; column < signals.size(); column++) {
                int at = 4 + 4 * column;
                channels.add(new Channel(
                        column,
                        signals.get(column),
                        row.getLong(at),
                        DuckDb.number(row, at + 1),
                        DuckDb.number(row, at + 2),
                        DuckDb.number(row, at + 3)));
            }
            return new Written(
                    file,
                    row.getLong(1),
                    Instant.ofEpochMilli(row.getLong(2)),
                    Instant.ofEpochMilli(row.getLong(3)),
                    channels,
                    conflicts,
                    firstConflict);
        }
    }

    private Conflict conflict(ResultSet row) throws SQLException {
        int column = 0;
        while (row.getDouble(4 + 2 * column) == row.getDouble(5 + 2 * column)) {
            column++;
        }
        return new Conflict(
                row.getInt(2),
                Instant.ofEpochSecond(row.getLong(3)),
                signals.get(column),
                row.getDouble(4 + 2 * column),
                row.getDouble(5 + 2 * column));
    }

    private static String mean(Signal signal) {
        return signal.quantity() == Quantity.WIND_DIRECTION
                ? "(degrees(atan2(avg(sin(radians(#))), avg(cos(radians(#))))) + 360) % 360"
                : "avg(#)";
    }

    /** The template once for each column, with # for its name. */
    private String each(String template, String separator) {
        return IntStream.range(0, signals.size())
                .mapToObj(column -> template.replace("#", "c" + column))
                .collect(Collectors.joining(separator));
    }

    @Override
    public void close() {
        try (database) {
            for (Part part : parts.values()) {
                part.appender.close();
            }
        } catch (SQLException e) {
            throw DuckDb.failure(e);
        }
    }

    /** The records that hold one list of signals. */
    public final class Part {
        private final String table = "part" + parts.size();
        private final List<String> columns = new ArrayList<>();
        private final DuckDBAppender appender;

        private Part(List<Signal> held) {
            for (Signal signal : held) {
                if (!signals.contains(signal)) {
                    signals.add(signal);
                }
                columns.add("c" + signals.indexOf(signal));
            }
            try (Statement sql = database.createStatement()) {
                sql.execute("create table " + table + " (unit integer, t bigint, ordinal bigint, "
                        + String.join(" double, ", columns) + " double)");
                appender = database.createAppender(DuckDBConnection.DEFAULT_SCHEMA, table);
            } catch (SQLException e) {
                throw DuckDb.failure(e);
            }
        }

        /** Adds a record, with NaN for a missing value. */
        public void add(int unit, long epochSecond, double... values) {
            try {
                appender.beginRow().append(unit).append(epochSecond).append(added++);
                for (double value : values) {
                    appender.append(value);
                }
                appender.endRow();
            } catch (SQLException e) {
                throw DuckDb.failure(e);
            }
        }

        private String select() {
            return columns.stream()
                    .map(column -> "nullif(" + column + ", 'nan'::double) as " + column)
                    .collect(Collectors.joining(", ", "select unit, t, ordinal, ", " from " + table));
        }
    }
}
