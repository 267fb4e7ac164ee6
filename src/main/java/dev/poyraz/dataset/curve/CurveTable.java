package dev.poyraz.dataset.curve;

import dev.poyraz.dataset.read.DecimalMark;
import dev.poyraz.dataset.read.Heading;
import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.read.Row;
import dev.poyraz.dataset.read.Sheet;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.dataset.series.MeasureUnit;
import dev.poyraz.report.Digits;
import dev.poyraz.science.turbine.PowerCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a power curve from a table. A curve is short and every point counts, so a doubtful cell stops the reading. */
public final class CurveTable {
    private static final int MOST_ROWS = 5000;
    private static final double FASTEST_CURVE_MS = 55;
    private static final double LARGEST_TURBINE_KW = 30_000;

    private final SourceFile file;
    private final DecimalMark mark;
    private final ReadingLog log;

    private CurveTable(Sheet sheet, ReadingLog log) {
        this.file = sheet.file();
        this.mark = sheet.decimalMark();
        this.log = log;
    }

    public static List<PowerCurve.Point> read(Sheet sheet, ReadingLog log) {
        try (Stream<Row> rows = sheet.rows()) {
            return new CurveTable(sheet, log).read(rows.limit(MOST_ROWS + 1).toList());
        }
    }

    private List<PowerCurve.Point> read(List<Row> rows) {
        if (rows.size() > MOST_ROWS) {
            throw file.refusal("has over " + Digits.counted(MOST_ROWS, "row")
                    + ", too many for a power curve. Is it a time series? Then upload it as one.");
        }
        int first = IntStream.range(0, rows.size())
                .filter(index -> isData(rows.get(index)))
                .findFirst()
                .orElseThrow(() -> file.refusal("has no rows with a wind speed and a power."));
        CurveColumns columns = CurveColumns.of(file, headings(rows.subList(0, first), rows.get(first)));
        List<PowerCurve.Point> raw = new ArrayList<>();
        for (Row row : rows.subList(first, rows.size())) {
            if (row.cells().stream().noneMatch(DecimalMark::isNumber)) {
                log.badLine(file, row, "it holds no number");
                continue;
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
            } else {
                raw.add(new PowerCurve.Point(speed, power, Double.isNaN(thrust) ? null : thrust));
            }
        }
        MeasureUnit speedUnit =
                speedUnit(columns.headings().get(columns.speed()), largest(raw, PowerCurve.Point::speedMs));
        MeasureUnit powerUnit =
                powerUnit(columns.headings().get(columns.power()), largest(raw, PowerCurve.Point::powerKw));
        return CurvePoints.checked(
                file,
                raw.stream()
                        .map(point -> new PowerCurve.Point(
                                speedUnit.toStored(point.speedMs()),
                                powerUnit.toStored(point.powerKw()),
                                point.thrustCoefficient()))
                        .toList());
    }

    private static boolean isData(Row row) {
        long numbers = row.cells().stream().filter(DecimalMark::isNumber).count();
        long texts = row.cells().stream()
                        .filter(cell -> !ReadingLog.meansNoValue(cell))
                        .count()
                - numbers;
        return numbers >= 2 && numbers >= texts;
    }

    /** The row of names nearest above the data, joined with a row of units if one lies between. */
    private List<Heading> headings(List<Row> above, Row data) {
        List<Row> wide = above.stream()
                .filter(row -> row.width() > 1 && row.cells().stream().noneMatch(DecimalMark::isNumber))
                .toList();
        if (wide.isEmpty()) {
            if (data.width() != 2) {
                throw file.refusal("has " + data.width()
                        + " columns and no headings. Add a first row such as \"Wind speed (m/s), Power (kW)\".");
            }
            log.warn("The file has no headings, so its columns are taken as wind speed in m/s and power.");
            return List.of(Heading.of("Wind speed"), Heading.of("Power"));
        }
        Row last = wide.get(wide.size() - 1);
        boolean units = wide.size() > 1
                && last.cells().stream()
                        .anyMatch(cell -> MeasureUnit.spelled(cell.replaceAll("[()\\[\\]]", ""))
                                .isPresent());
        Row names = units && wide.get(wide.size() - 2).width() >= last.width() ? wide.get(wide.size() - 2) : last;
        return IntStream.range(0, names.width())
                .mapToObj(column -> Heading.of(
                        names.equals(last) ? names.cell(column) : names.cell(column) + " (" + last.cell(column) + ")"))
                .toList();
    }

    private double number(Row row, int column) {
        String cell = row.cell(column);
        double value = mark.parse(cell);
        if (Double.isNaN(value) && !ReadingLog.meansNoValue(cell)) {
            throw file.refusal("has " + Row.quoted(cell) + " on line " + row.line()
                    + ", which is not a number with a decimal " + mark + ".");
        }
        return value == -999 || value == -9999 ? Double.NaN : value;
    }

    private MeasureUnit speedUnit(Heading heading, double fastest) {
        MeasureUnit unit = stated(heading, MeasureUnit.METRES_PER_SECOND).orElse(MeasureUnit.METRES_PER_SECOND);
        if (unit.toStored(fastest) > FASTEST_CURVE_MS) {
            throw file.refusal("has wind speeds up to " + Digits.plain(fastest) + ", too high for " + unit
                    + ". State their unit in the heading, such as \"Wind speed (km/h)\".");
        }
        return unit;
    }

    private MeasureUnit powerUnit(Heading heading, double largest) {
        Optional<MeasureUnit> stated = stated(heading, MeasureUnit.KILOWATT);
        MeasureUnit unit = stated.orElse(largest > LARGEST_TURBINE_KW ? MeasureUnit.WATT : MeasureUnit.KILOWATT);
        if (unit.toStored(largest) > LARGEST_TURBINE_KW) {
            throw file.refusal("has powers up to " + Digits.plain(largest) + " " + unit
                    + ", more than any turbine makes. Correct the unit in the heading.");
        }
        if (stated.isEmpty()) {
            log.warn("The power column states no unit, so it is taken as " + unit + ": the curve peaks at "
                    + Digits.plain(unit.toStored(largest)) + " kW. If that is wrong, put the unit in the heading.");
        }
        return unit;
    }

    private Optional<MeasureUnit> stated(Heading heading, MeasureUnit stored) {
        Optional<MeasureUnit> unit = heading.unitLike(stored);
        if (unit.isEmpty() && heading.statedUnit() != null) {
            throw file.refusal("has a column " + Row.quoted(heading.text()) + " whose unit is not known. Convert it to "
                    + stored + ".");
        }
        return unit;
    }

    private static double largest(List<PowerCurve.Point> points, ToDoubleFunction<PowerCurve.Point> value) {
        return points.stream().mapToDouble(value).max().orElse(0);
    }
}
