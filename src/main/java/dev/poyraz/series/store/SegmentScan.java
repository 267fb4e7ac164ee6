package dev.poyraz.series.store;

import dev.poyraz.series.Signal;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads segments side by side, so that memory holds one unit at a time. Each has its units in the order of the series.
 *
 * @param from the first time to read, in seconds since 1970
 * @param to the last
 */
public record SegmentScan(List<Segment> segments, List<Unit> units, List<Signal> signals, long from, long to) {
    /** Years 1 and 9999, which DuckDB can tell. */
    public static final long EARLIEST = -62_135_596_800L;

    public static final long LATEST = 253_402_300_799L;

    /** One record for each time, with NaN for fill values. A negative number asks for all units. */
    void load(int only, int expectedRows, Consumer<UnitSeries> action) {
        scan(only, expectedRows, (unit, rows) -> {
            UnitSeries series = rows.joined(unit, units.get(unit), signals, Overlaps.uncounted());
            signals.forEach(signal -> unmark(series.values(signal)));
            action.accept(series);
        });
    }

    /** One record for each time, with fill values still marked as {@link Part#FILL}. */
    public void survey(Overlaps overlaps, Consumer<UnitSeries> action) {
        scan(-1, 0, (unit, rows) -> action.accept(rows.joined(unit, units.get(unit), signals, overlaps)));
    }

    /** Writes all that counts into a folder, as one segment. Returns its number of records. */
    public long copyTo(Path folder) {
        try (ParquetParts parts = new ParquetParts(folder, signals, 2 * SeriesWriter.USUAL_VALUES_AT_ONCE)) {
            scan(-1, 0, (unit, rows) -> parts.add(rows.unjoined(unit, units.get(unit), signals)));
            return parts.finish();
        }
    }

    private static void unmark(double[] values) {
        for (int row = 0; row < values.length; row++) {
            values[row] = values[row] == Part.FILL ? Double.NaN : values[row];
        }
    }

    private void scan(int only, int expectedRows, BiConsumer<Integer, UnitRows> action) {
        if (segments.isEmpty()) {
            return;
        }
        try (Connection database =
                DuckDb.confinedTo(segments.stream().map(Segment::folder).toList())) {
            List<SegmentCursor> cursors = new ArrayList<>();
            try {
                for (Segment segment : segments) {
                    int[] places = places(segment);
                    int own = IntStream.range(0, places.length)
                            .filter(unit -> places[unit] == only)
                            .findFirst()
                            .orElse(-1);
                    String condition = "\"time\" between make_timestamp(" + from * 1_000_000 + ") and make_timestamp("
                            + to * 1_000_000 + ")" + (only < 0 ? "" : " and unit = " + own);
                    cursors.add(new SegmentCursor(database, segment, places, signals, condition));
                }
                drain(cursors, expectedRows, action);
            } finally {
                for (SegmentCursor cursor : cursors) {
                    cursor.close();
                }
            }
        } catch (SQLException e) {
            throw DuckDb.failure(e);
        }
    }

    private void drain(List<SegmentCursor> cursors, int expectedRows, BiConsumer<Integer, UnitRows> action) {
        int expected = expectedRows;
        for (int unit = next(cursors); unit != SegmentCursor.END; unit = next(cursors)) {

            UnitRows rows = new UnitRows(signals.size(), unit < 0 ? 0 : expected);
            for (SegmentCursor cursor : cursors) {
                cursor.drain(unit, rows);
            }
            if (rows.size() > 0) {
                expected = rows.size();
                action.accept(unit, rows);
            }
        }
    }

    private static int next(List<SegmentCursor> cursors) {
        return cursors.stream().mapToInt(SegmentCursor::unit).min().orElseThrow();
    }

    /** NASA's sites may share a name, but only in a series of one segment. */
    private int[] places(Segment segment) {
        List<String> names = units.stream().map(Unit::name).toList();
        if (names.equals(segment.units())) {
            return IntStream.range(0, names.size()).toArray();
        }
        Map<String, Integer> byName = new HashMap<>();
        names.forEach(name -> byName.put(name, byName.size()));
        return segment.units().stream()
                .mapToInt(name -> byName.getOrDefault(name, -1))
                .toArray();
    }
}
