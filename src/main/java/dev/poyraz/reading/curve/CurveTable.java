package dev.poyraz.reading.curve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.ColumnMapping;
import dev.poyraz.reading.mapping.ColumnRole;
import dev.poyraz.reading.mapping.FileReading;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.Heading;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.text.Sheet;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.science.turbine.PowerCurve;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Reads a power curve from a table. A curve is short and every point counts, so a doubtful cell stops the reading. */
final class CurveTable {
    private static final int MOST_ROWS = 5000;
    private static final double FASTEST_CURVE_MS = 55;
    private static final double LARGEST_TURBINE_KW = 30_000;

    private final Sheet sheet;
    private final SourceFile file;
    private final ReadRequest request;
    private final ReadingLog log;
    private final Map<Integer, MeasureUnit> units = new HashMap<>();
    private DecimalMark mark = DecimalMark.POINT;
    private int headerLine;

    private CurveTable(SourceFile file, ReadRequest request) {
        this.sheet = request.sheet(file);
        this.file = file;
        this.request = request;
        this.log = request.log();
    }

    static List<PowerCurve.Point> read(SourceFile file, ReadRequest request) {
        return new CurveTable(file, request).read();
    }

    private List<PowerCurve.Point> read() {
        List<Row> rows = sheet.head(MOST_ROWS + 1);
        if (rows.size() > MOST_ROWS) {
            throw file.refusal("has over " + Digits.counted(MOST_ROWS, "row")
                    + ", too many for a power curve. Is it a time series? Then upload it as one.");
        }
        int chosenLine = requireNonNullElse(request.mapping().headerLine(), 0);
        int first = IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).line() > chosenLine && isData(rows.get(index)))
                .findFirst()
                .orElseThrow(() -> file.refusal("has no rows with a wind speed and a power."));
        List<Row> data = rows.subList(first, rows.size());
        CurveColumns columns = CurveColumns.of(headings(rows.subList(0, first), data.get(0)), request.mapping());
        request.accountFor(file, () -> account(columns, data));
        columns.requireBoth(file);
        mark = request.decimalMark(sheet, data.get(0).line());
        List<PowerCurve.Point> raw =
                data.stream().flatMap(row -> point(row, columns).stream()).toList();
        MeasureUnit speedUnit =
                speedUnit(columns.headings().get(columns.speed()), largest(raw, PowerCurve.Point::speedMs));
        units.put(columns.speed(), speedUnit);
        MeasureUnit powerUnit =
                powerUnit(columns.headings().get(columns.power()), largest(raw, PowerCurve.Point::powerKw));
        units.put(columns.power(), powerUnit);
        return CurvePoints.checked(
                file,
                raw.stream()
                        .map(point -> new PowerCurve.Point(
                                speedUnit.toStored(point.speedMs()),
                                powerUnit.toStored(point.powerKw()),
                                point.thrustCoefficient()))
                        .toList());
    }

    private Optional<PowerCurve.Point> point(Row row, CurveColumns columns) {
        if (row.isComment()
                || row.cells().stream().noneMatch(DecimalMark::isNumber)
                || Vocabulary.names("total", row.cell(0))) {
            log.badLine(file, row, "it is no point of a curve");
            return Optional.empty();
        }
        if (row.width() > columns.headings().size()) {
            throw file.refusal(
                    "has more cells on line " + row.line()
                            + " than it has headings. If its numbers have decimal commas, separate the columns with semicolons.");
        }
        double speed = number(row, columns.speed());
        double power = number(row, columns.power());
        double thrust = columns.thrust() < 0 ? Double.NaN : number(row, columns.thrust());
        if (Double.isNaN(speed) || Double.isNaN(power)) {
            log.badLine(file, row, "its speed or power is missing");
            return Optional.empty();
        }
        return Optional.of(new PowerCurve.Point(speed, power, Double.isNaN(thrust) ? null : thrust));
    }

    private static boolean isData(Row row) {
        long numbers = row.cells().stream().filter(DecimalMark::isNumber).count();
        long texts = row.cells().stream()
                        .filter(cell -> !ReadingLog.meansNoValue(cell))
                        .count()
                - numbers;
        return !row.isComment() && numbers >= 2 && numbers >= texts;
    }

    /** The row of names nearest above the data, joined with a row of units if one lies between. */
    private List<Heading> headings(List<Row> above, Row data) {
        int chosenLine = requireNonNullElse(request.mapping().headerLine(), 1);
        List<Row> wide = above.stream()
                .filter(row -> chosenLine > 0 && row.line() >= chosenLine && row.width() > 1)
                .filter(row -> !row.cells().stream().allMatch(ReadingLog::meansNoValue))
                .filter(row ->
                        2 * row.cells().stream().filter(DecimalMark::isNumber).count() < row.width())
                .toList();
        if (wide.isEmpty() && data.width() == 2) {
            log.warn("The file has no headings, so its columns are taken as wind speed and power.");
            return List.of(Heading.of("Wind speed"), Heading.of("Power"));
        }
        if (wide.isEmpty()) {
            return IntStream.rangeClosed(1, data.width())
                    .mapToObj(column -> Heading.of("Column " + column))
                    .toList();
        }
        Row last = wide.get(wide.size() - 1);
        boolean unitRow = wide.size() > 1
                && last.cells().stream()
                        .anyMatch(cell -> MeasureUnit.spelled(cell.replaceAll("[()\\[\\]]", ""))
                                .isPresent());
        Row names = unitRow && wide.get(wide.size() - 2).width() >= last.width() ? wide.get(wide.size() - 2) : last;
        headerLine = (int) names.line();
        return IntStream.range(0, names.width())
                .mapToObj(column -> names.cell(column)
                        + (names.equals(last) || last.isEmpty(column) ? "" : " (" + last.cell(column) + ")"))
                .map(name -> Heading.of(Names.fit(name)))
                .toList();
    }

    private double number(Row row, int column) {
        double value = row.number(column, mark);
        if (Double.isNaN(value) && !ReadingLog.meansNoValue(row.cell(column))) {
            throw file.refusal("has " + Names.quoted(row.cell(column)) + " on line " + row.line()
                    + ", which is not a number with a decimal " + mark + ".");
        }
        return value == -999 || value == -9999 ? Double.NaN : value;
    }

    private MeasureUnit speedUnit(Heading heading, double fastest) {
        MeasureUnit unit = stated(heading, Quantity.WIND_SPEED).orElse(MeasureUnit.METRES_PER_SECOND);
        if (unit.toStored(fastest) > FASTEST_CURVE_MS) {
            throw Question.ofUnit(
                    file.quoted() + " has wind speeds up to " + Digits.plain(fastest) + ", too high for " + unit + ".",
                    List.of(heading.text()),
                    unit.alike().stream()
                            .filter(other -> other.toStored(fastest) <= FASTEST_CURVE_MS)
                            .toList());
        }
        return unit;
    }

    private MeasureUnit powerUnit(Heading heading, double largest) {
        Optional<MeasureUnit> stated = stated(heading, Quantity.POWER);
        MeasureUnit unit = stated.orElse(largest > LARGEST_TURBINE_KW ? MeasureUnit.WATT : MeasureUnit.KILOWATT);
        if (unit.toStored(largest) > LARGEST_TURBINE_KW) {
            throw Question.ofUnit(
                    file.quoted() + " has powers up to " + Digits.plain(largest) + " " + unit
                            + ", more than any turbine makes.",
                    List.of(heading.text()),
                    unit.alike().stream()
                            .filter(other -> other.toStored(largest) <= LARGEST_TURBINE_KW)
                            .toList());
        }
        if (stated.isEmpty()) {
            log.warn("The power column states no unit, so it is taken as " + unit + ": the curve peaks at "
                    + Digits.plain(unit.toStored(largest)) + " kW. If that is wrong, correct the mapping.");
        }
        return unit;
    }

    private Optional<MeasureUnit> stated(Heading heading, Quantity quantity) {
        MeasureUnit stored = requireNonNull(quantity.unit());
        Optional<ColumnMapping> chosen = request.mapping().column(heading.text());
        chosen.ifPresent(column -> column.checkUnitFits(quantity));
        Optional<MeasureUnit> unit = chosen.map(ColumnMapping::unit).or(() -> heading.unitLike(stored));
        if (unit.isEmpty() && !heading.bracketed().isEmpty()) {
            throw Question.ofUnit(
                    file.quoted() + " has a column " + Names.quoted(heading.text()) + " whose unit is not known.",
                    List.of(heading.text()),
                    stored.alike());
        }
        return unit;
    }

    private FileReading account(CurveColumns columns, List<Row> data) {
        List<ColumnMapping> used = IntStream.range(0, columns.headings().size())
                .mapToObj(column -> {
                    Quantity quantity = column == columns.speed()
                            ? Quantity.WIND_SPEED
                            : column == columns.power()
                                    ? Quantity.POWER
                                    : column == columns.thrust() ? Quantity.OTHER : null;
                    return new ColumnMapping(
                            columns.headings().get(column).text(),
                            quantity == null ? ColumnRole.IGNORED : ColumnRole.SIGNAL,
                            quantity,
                            null,
                            null,
                            units.get(column),
                            null);
                })
                .toList();
        return FileReading.of(sheet, mark, headerLine, used, data);
    }

    private static double largest(List<PowerCurve.Point> points, ToDoubleFunction<PowerCurve.Point> value) {
        return points.stream().mapToDouble(value).max().orElse(0);
    }
}
