package dev.poyraz.reading.table;

import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import dev.poyraz.reading.mapping.ColumnMapping;
import dev.poyraz.reading.mapping.ColumnRole;
import dev.poyraz.reading.mapping.Conventions;
import dev.poyraz.reading.mapping.FileReading;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.mapping.StampPosition;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.text.Sheet;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.time.DateOrder;
import dev.poyraz.reading.time.Zones;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Statistic;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file of a series: its shape, its columns, and what reading it has shown. */
final class TableFile {
    private static final int KEPT_ROWS = 200;
    private static final int FEWEST_TO_COMPARE = 50;

    final SourceFile file;
    final Sheet sheet;

    /** The same for all files with these headings. */
    final String layout;

    final Preamble preamble;
    final List<Column> columns;
    final TimeColumns time;
    final UnitColumns unit;
    final boolean wide;
    final List<Row> header;
    final List<Row> firstRows;
    final @Nullable Integer firstYear;

    /** Whether rows may end early where their last cells are empty, as a workbook's do. */
    final boolean ragged;

    final @Nullable ZoneId zone;
    final StampPosition stamp;

    DecimalMark mark = DecimalMark.POINT;
    String unitName = "";
    String firstTime = "";

    /** Null while it is unknown, and for dates whose order is plain. */
    @Nullable
    DateOrder order;

    TableFile(SourceFile file, Vocabulary vocabulary, ReadRequest request) {
        Mapping mapping = request.mapping(file);
        this.file = file;
        sheet = request.sheet(file);
        TableShape shape = TableShape.of(sheet, mapping.headerLine());
        header = shape.header();
        firstRows = List.copyOf(
                shape.sample().subList(0, Math.min(KEPT_ROWS, shape.sample().size())));
        firstYear = shape.firstYear();
        preamble = new Preamble(shape);
        layout = Randoms.idFrom(String.valueOf(shape.names()));
        Mapping withUsualRoles = Mapping.of(usual ->
                        usual.columns = request.conventions().layout(layout).roles().entrySet().stream()
                                .map(role -> ColumnMapping.ofRole(role.getKey(), role.getValue()))
                                .toList())
                .changedBy(mapping);
        columns = IntStream.range(0, shape.names().size())
                .mapToObj(index -> new Column(shape, index, withUsualRoles))
                .toList();
        List<Row> records =
                shape.sample().stream().filter(row -> !row.isComment()).toList();
        ragged = file.workbookMark() != null
                || 5
                                * records.stream()
                                        .filter(row -> row.size() < columns.size())
                                        .count()
                        > records.size() + 5;
        time = new TimeColumns(columns, records);
        unit = new UnitColumns(
                columns, records, firstYear == null ? time::text : row -> String.valueOf(row.line()), vocabulary);
        if (hasTimes()) {
            request.conventions().learn(layout, new Conventions.Layout(guessedRoles(), null, null));
        }
        wide = !unit.exist() && WideLayout.assign(columns, vocabulary, request.precedent());
        for (Column column : signals()) {
            column.mean(vocabulary.meaning(column.signalName + column.heading.substring(column.name.length())));
        }
        Rivals.ofComponents(columns);
        takeUnitsStatedElsewhere();
        if (wide) {
            Rivals.ofSharedColumns(columns);
        }
        Optional<ZoneId> stated = Zones.findIn(time.heading()).or(time::zone).or(preamble::zone);
        zone = (request.reused() ? stated.or(mapping::zone) : mapping.zone().or(() -> stated)).orElse(null);
        stamp = Optional.ofNullable(mapping.stamp())
                .or(preamble::stamp)
                .orElse(Vocabulary.names("end", time.heading()) ? StampPosition.END : StampPosition.START);
    }

    List<Column> signals() {
        return columns.stream().filter(Column::isSignal).toList();
    }

    boolean hasTimes() {
        return firstYear != null || time.isComplete();
    }

    boolean hasKnownQuantity() {
        return signals().stream().anyMatch(column -> column.quantity != Quantity.OTHER);
    }

    Refusal stray() {
        return file.refusal("has no times with wind, weather or power, so it seems to be a log or a note.");
    }

    boolean isModelled() {
        return preamble.says("modelled")
                || (signals().stream().anyMatch(column -> column.quantity == Quantity.EASTWARD_WIND)
                        && signals().stream().noneMatch(column -> column.statistic != Statistic.MEAN));
    }

    /** The signals of each turbine, shared ones included; under an empty name, those of a table that is not wide. */
    Map<String, List<Column>> signalsByTurbine() {
        Map<String, List<Column>> byTurbine = new LinkedHashMap<>();
        signals().stream()
                .map(column -> column.turbine)
                .filter(name -> !wide || !name.isEmpty())
                .distinct()
                .forEach(name -> byTurbine.put(
                        name,
                        signals().stream()
                                .filter(column -> column.turbine.isEmpty() || column.turbine.equals(name))
                                .toList()));
        return byTurbine;
    }

    /** The rows below the header. The stream must be closed. */
    Stream<Row> records() {
        long first = firstRows.get(0).line();
        return sheet.rows().filter(row -> row.line() >= first && !row.isComment());
    }

    /**
     * Whether the last row stops within a cell. Many whole files end without a line end too, so the cell must also be unlike those
     * above it: a number without their decimals, or the start of a turbine's name.
     */
    boolean isCutOff(Row last) {
        Column column = columns.get(columns.size() - 1);
        String cell = last.cell(column.index);
        List<String> above = firstRows.stream()
                .filter(row -> row.line() < last.line() && !row.isEmpty(column.index))
                .map(row -> row.cell(column.index))
                .toList();
        if (firstYear != null || file.workbookMark() != null || cell.isEmpty() || above.size() < FEWEST_TO_COMPARE) {
            return false;
        }
        boolean unlike = column.role == ColumnRole.UNIT
                ? !above.contains(cell)
                        && above.stream().allMatch(name -> name.length() > cell.length())
                        && above.stream().anyMatch(name -> name.startsWith(cell))
                : column.isSignal()
                        && cell.matches("-?[1-9]\\d*")
                        && above.stream().allMatch(number -> number.matches("-?\\d+[.,]\\d+|0"))
                        && above.stream().filter(number -> !number.equals("0")).count() >= FEWEST_TO_COMPARE;
        return unlike && !file.endsWithLineEnd();
    }

    FileReading account() {
        Mapping times = Mapping.of(mapping -> {
            mapping.dateOrder = order;
            mapping.timeZone = zone == null ? null : Zones.name(zone);
            mapping.stamp = stamp;
        });
        return FileReading.of(
                        sheet,
                        mark,
                        header.isEmpty() ? 0 : header.get(0).line(),
                        columns.stream().map(Column::account).toList(),
                        firstRows)
                .timed(times, unitName, firstTime);
    }

    private Map<String, ColumnRole> guessedRoles() {
        return columns.stream()
                .filter(column -> column.isOpen() && !column.isSignal() && column.role != ColumnRole.IGNORED)
                .collect(Collectors.toMap(column -> column.name, column -> column.role));
    }

    /** A line above the table, or a column of text, may give the unit that a heading leaves out. */
    private void takeUnitsStatedElsewhere() {
        Stream<MeasureUnit> inColumns = columns.stream()
                .filter(column -> column.kind == CellKind.TEXT && Vocabulary.names("units-line", column.name))
                .flatMap(column ->
                        firstRows.stream().flatMap(row -> MeasureUnit.spelled(row.cell(column.index)).stream()));
        Set<MeasureUnit> stated = Stream.concat(preamble.units(), inColumns).collect(Collectors.toSet());
        for (Column column : signals()) {
            List<MeasureUnit> fitting = stated.stream()
                    .filter(each -> each.stored() == column.quantity.unit())
                    .toList();
            if (column.statedUnit == null && fitting.size() == 1) {
                column.statedUnit = fitting.get(0);
            }
        }
    }
}
