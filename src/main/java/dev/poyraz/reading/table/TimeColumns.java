package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNull;

import dev.poyraz.reading.mapping.ColumnRole;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.time.Stamp;
import dev.poyraz.reading.time.StampText;
import dev.poyraz.reading.time.Zones;
import dev.poyraz.reading.vocabulary.Vocabulary;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns from which a row's time is put together. */
final class TimeColumns {
    private static final List<ColumnRole> PARTS = List.of(
            ColumnRole.YEAR,
            ColumnRole.MONTH,
            ColumnRole.DAY,
            ColumnRole.DAY_OF_YEAR,
            ColumnRole.HOUR,
            ColumnRole.MINUTE,
            ColumnRole.SECOND);

    private final Map<ColumnRole, Column> byRole = new EnumMap<>(ColumnRole.class);
    private final List<Column> columns;
    private final List<Row> sample;
    private final boolean dayFractions;

    /** Gives the roles that the user has not. */
    TimeColumns(List<Column> columns, List<Row> sample) {
        this.columns = columns;
        this.sample = sample.subList(0, Math.min(200, sample.size()));
        columns.stream().filter(column -> !column.isOpen()).forEach(column -> byRole.putIfAbsent(column.role, column));
        if (!has(ColumnRole.TIME) && !has(ColumnRole.YEAR)) {
            open(this::holdsStamps)
                    .max(Comparator.comparingInt(this::fitness).thenComparingInt(column -> -column.index))
                    .ifPresent(column -> give(column, ColumnRole.TIME));
        }
        Column time = byRole.get(ColumnRole.TIME);
        if (time == null) {
            PARTS.subList(0, 4).forEach(this::findPart);
        }
        if (time == null || stamps(time).allMatch(stamp -> stamp.secondOfDay() <= 0)) {
            findTimeOfDay();
        }
        open(column -> column.kind == CellKind.TEXT
                        && this.sample.stream().allMatch(row -> StampText.isHalfOfDay(row.cell(column.index))))
                .findFirst()
                .ifPresent(column -> give(column, ColumnRole.HALF_OF_DAY));
        findPart(ColumnRole.ZONE);
        Column clock = byRole.get(ColumnRole.CLOCK);
        dayFractions =
                clock != null && clock.kind == CellKind.NUMBER && values(clock).allMatch(value -> value <= 1);
        open(column -> column.kind == CellKind.NUMBER && holdsStamps(column))
                .forEach(column -> column.role = ColumnRole.IGNORED);
    }

    boolean isComplete() {
        return has(ColumnRole.TIME) || (has(ColumnRole.YEAR) && (has(ColumnRole.MONTH) || has(ColumnRole.DAY_OF_YEAR)));
    }

    /** The heading of the main column, which may name a zone or say that it marks the end. */
    String heading() {
        return Stream.of(ColumnRole.TIME, ColumnRole.CLOCK, ColumnRole.HOUR)
                .filter(this::has)
                .map(role -> requireNonNull(byRole.get(role)).heading)
                .collect(Collectors.joining(" "));
    }

    /** The cells of a row's time, as written. */
    String text(Row row) {
        return byRole.entrySet().stream()
                .filter(entry -> entry.getKey() == ColumnRole.TIME
                        || entry.getKey() == ColumnRole.CLOCK
                        || entry.getKey() == ColumnRole.HALF_OF_DAY
                        || PARTS.contains(entry.getKey()))
                .map(entry -> row.cell(entry.getValue().index))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Null if the row has no time that can be read. */
    @Nullable
    Stamp stamp(Row row) {
        Stamp stamp = dateAndClock(row);
        Column half = byRole.get(ColumnRole.HALF_OF_DAY);
        if (stamp != null && half != null) {
            stamp = StampText.inHalfOfDay(stamp, row.cell(half.index));
        }
        Column zone = byRole.get(ColumnRole.ZONE);
        ZoneOffset offset = zone == null ? null : Zones.offset(row.cell(zone.index));
        return stamp == null || offset == null || stamp.offsetSeconds() != Stamp.NONE
                ? stamp
                : stamp.at(stamp.secondOfDay(), offset.getTotalSeconds());
    }

    /** A region that a column names in every row. */
    Optional<ZoneId> zone() {
        List<String> cells = Stream.ofNullable(byRole.get(ColumnRole.ZONE))
                .flatMap(column -> sample.stream().map(row -> row.cell(column.index)))
                .distinct()
                .toList();
        return cells.size() == 1 ? Zones.parse(cells.get(0)) : Optional.empty();
    }

    private @Nullable Stamp dateAndClock(Row row) {
        Column time = byRole.get(ColumnRole.TIME);
        Stamp date = time == null ? dateOfParts(row) : stamp(row.cell(time.index));
        Column clock = byRole.get(ColumnRole.CLOCK);
        if (date == null || (clock == null && !has(ColumnRole.HOUR))) {
            return date;
        }
        if (clock != null) {
            return StampText.withClock(date, row.cell(clock.index), dayFractions);
        }
        int second = StampText.secondOfDay(
                part(row, ColumnRole.HOUR, 0), part(row, ColumnRole.MINUTE, 0), part(row, ColumnRole.SECOND, 0));
        return second == Stamp.NONE ? null : date.at(second, date.offsetSeconds());
    }

    private static @Nullable Stamp stamp(String cell) {
        Stamp written = StampText.parse(cell);
        return written != null ? written : StampText.ofNumber(cell);
    }

    private @Nullable Stamp dateOfParts(Row row) {
        int year = part(row, ColumnRole.YEAR, 0);
        if (has(ColumnRole.DAY) || !has(ColumnRole.DAY_OF_YEAR)) {
            return Stamp.ofDate(year, part(row, ColumnRole.MONTH, 1), part(row, ColumnRole.DAY, 1));
        }
        int newYear = Stamp.epochDay(year, 1, 1);
        int day = part(row, ColumnRole.DAY_OF_YEAR, 1);
        if (newYear == Stamp.NONE
                || day < 1
                || day > LocalDate.ofEpochDay(newYear).lengthOfYear()) {
            return null;
        }
        LocalDate date = LocalDate.ofEpochDay(newYear).withDayOfYear(day);
        return Stamp.ofDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** -1 for a cell that is not a whole number, or for a month its name. */
    private int part(Row row, ColumnRole role, int absent) {
        Column column = byRole.get(role);
        if (column == null) {
            return absent;
        }
        double value = row.number(column.index, DecimalMark.POINT);
        value = Double.isNaN(value) ? row.number(column.index, DecimalMark.COMMA) : value;
        return value == (int) value
                ? (int) value
                : role == ColumnRole.MONTH ? StampText.month(row.cell(column.index)) : -1;
    }

    /** A column named for hours that runs past 24 holds 1350 for 13:50. */
    private void findTimeOfDay() {
        if (has(ColumnRole.CLOCK)) {
            return;
        }
        Predicate<Column> numericClock = column -> column.kind == CellKind.NUMBER
                && Vocabulary.names("clock", column.name)
                && !holdsStamps(column)
                && values(column).allMatch(value -> value >= 0 && value <= 240_000)
                && (!Vocabulary.names("hour", column.name)
                        || values(column).anyMatch(value -> value > 24 || value != Math.rint(value)));
        Optional<Column> clock = has(ColumnRole.HOUR)
                ? Optional.empty()
                : Stream.concat(open(column -> column.kind == CellKind.CLOCK), open(numericClock))
                        .findFirst();
        if (clock.isPresent()) {
            boolean wholeHours = clock.get().kind == CellKind.NUMBER
                    && values(clock.get()).allMatch(value -> value <= 24 && value == Math.rint(value));
            give(clock.get(), wholeHours ? ColumnRole.HOUR : ColumnRole.CLOCK);
        } else {
            findPart(ColumnRole.HOUR);
        }
        if (has(ColumnRole.HOUR)) {
            findPart(ColumnRole.MINUTE);
        }
        if (has(ColumnRole.MINUTE)) {
            findPart(ColumnRole.SECOND);
        }
    }

    /** "mm" is a month where there is none yet, and else a minute. */
    private void findPart(ColumnRole role) {
        if (!has(role)) {
            open(column -> Vocabulary.names(role.toString(), column.name.replaceFirst(" \\(2\\)$", "")))
                    .findFirst()
                    .ifPresent(column -> give(column, role));
        }
    }

    private boolean holdsStamps(Column column) {
        return column.kind == CellKind.TIME
                || (column.kind == CellKind.NUMBER
                        && Vocabulary.names("time", column.name)
                        && 10 * stamps(column).count() >= 9L * sample.size());
    }

    /** The time that changes most often; then one in UTC, and not the interval's end. */
    private int fitness(Column column) {
        boolean certain = Vocabulary.names("utc", column.heading)
                || stamps(column).anyMatch(stamp -> stamp.offsetSeconds() != Stamp.NONE);
        boolean detailed = stamps(column).anyMatch(stamp -> stamp.secondOfDay() > 0);
        boolean changes = stamps(column).distinct().count() > 1;
        return (changes ? 8 : 0)
                + (detailed ? 4 : 0)
                + (certain ? 2 : 0)
                + (Vocabulary.names("end", column.name) ? 0 : 1);
    }

    private Stream<Stamp> stamps(Column column) {
        return sample.stream().flatMap(row -> Stream.ofNullable(stamp(row.cell(column.index))));
    }

    private DoubleStream values(Column column) {
        return sample.stream()
                .mapToDouble(
                        row -> DecimalMark.POINT.parse(row.cell(column.index).replace(',', '.')))
                .filter(Double::isFinite);
    }

    private Stream<Column> open(Predicate<Column> test) {
        return columns.stream()
                .filter(column -> column.isOpen() && !byRole.containsValue(column))
                .filter(test);
    }

    private boolean has(ColumnRole role) {
        return byRole.containsKey(role);
    }

    private void give(Column column, ColumnRole role) {
        column.role = role;
        byRole.put(role, column);
    }
}
