package dev.poyraz.reading.nasa;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.text.Sheet;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.Timing;
import dev.poyraz.series.Unit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a POWER CSV file, or several that were pasted one below the other. */
final class NasaCsv {
    private static final int LONGEST_HEADER = 400;
    private static final int ANNUAL_MONTH = 13;

    private final Sheet sheet;
    private final SourceFile file;
    private final DecimalMark mark;
    private final NasaSeries series;
    private final ReadingLog log;
    private final List<String> headerLines = new ArrayList<>();
    private @Nullable Block block;

    /** Why a whole row is left out. */
    private static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String reason) {
            super(reason, null, false, false);
        }
    }

    NasaCsv(Sheet sheet, NasaSeries series, ReadRequest request) {
        this.sheet = sheet;
        this.file = sheet.file();
        this.mark = request.decimalMark(sheet, 0);
        this.series = series;
        this.log = request.log();
    }

    static boolean recognises(Sheet sheet) {
        List<Row> rows = sheet.head(LONGEST_HEADER);
        boolean headed = rows.stream().anyMatch(row -> row.cell(0).contains("END HEADER"));
        return rows.stream()
                .flatMap(row -> NasaColumns.of(row).stream())
                .findFirst()
                .filter(columns -> headed || columns.areOnlyNasas())
                .isPresent();
    }

    void read() {
        try (Stream<Row> rows = sheet.rows()) {
            rows.forEach(this::take);
        }
    }

    private void take(Row row) {
        Optional<NasaColumns> columns = NasaColumns.of(row);
        if (columns.isPresent()) {
            block = new Block(NasaHeader.of(headerLines), columns.get());
        } else if (row.cell(0).contains("BEGIN HEADER")) {
            block = null;
            headerLines.clear();
        } else if (block != null) {
            block.take(row);
        } else if (headerLines.size() < LONGEST_HEADER) {
            headerLines.add(row.text());
        } else {
            log.badLine(file, row, "no row of column names stands above it");
        }
    }

    /** The rows under one header. */
    private final class Block {
        private final NasaHeader header;
        private final NasaColumns columns;
        private final List<String> valueColumns;
        private final Resolution resolution;
        private final Map<List<String>, NasaSeries.Records> recordsByCodes = new HashMap<>();
        private final Map<List<Double>, Integer> sitesByPlace = new HashMap<>();

        Block(NasaHeader header, NasaColumns columns) {
            this.header = header;
            this.columns = columns;
            this.valueColumns = columns.valueColumns();
            this.resolution = columns.resolution();
            if (valueColumns.isEmpty()) {
                throw file.refusal("has times but no parameter columns.");
            }
            for (String name : columns.names()) {
                if (!name.isEmpty() && Collections.frequency(columns.names(), name) > 1) {
                    throw file.refusal("has two columns named " + Names.quoted(name) + ". Remove one.");
                }
            }
        }

        void take(Row row) {
            try {
                if ((file.workbookMark() == null && row.size() < columns.names().size())
                        || row.width() > columns.names().size()) {
                    throw new Unreadable("it has " + Digits.counted(row.width(), "cell") + " under "
                            + columns.names().size() + " headings");
                }
                if (columns.monthsAcross()) {
                    takeMonths(row);
                } else {
                    takeTime(row);
                }
            } catch (Unreadable e) {
                log.badLine(file, row, requireNonNull(e.getMessage()));
            } catch (DateTimeException e) {
                log.badLine(file, row, "its date or hour does not exist");
            }
        }

        private void takeMonths(Row row) throws Unreadable {
            String code = columns.cell(row, "PARAMETER").toUpperCase(Locale.ROOT);
            if (code.isEmpty()) {
                throw new Unreadable("it names no parameter");
            }
            int year = resolution == Resolution.MONTHLY ? year(row) : Resolution.CLIMATOLOGY_YEAR;
            int site = site(row);
            NasaSeries.Records records = records(List.of(code));
            double[] values = values(row);
            for (int month = 0; month < values.length; month++) {
                records.add(site, LocalDate.of(year, month + 1, 1).toEpochDay() * Timing.DAY_SECONDS, values[month]);
            }
        }

        private void takeTime(Row row) throws Unreadable {
            if (resolution == Resolution.MONTHLY && whole(row, "MO") == ANNUAL_MONTH) {
                return;
            }
            LocalDate date = columns.has("DOY")
                    ? LocalDate.ofYearDay(year(row), whole(row, "DOY"))
                    : LocalDate.of(year(row), whole(row, "MO"), columns.has("DY") ? whole(row, "DY") : 1);
            long time = date.atTime(columns.has("HR") ? whole(row, "HR") : 0, 0).toEpochSecond(ZoneOffset.UTC);
            records(valueColumns).add(site(row), time, values(row));
        }

        private NasaSeries.Records records(List<String> codes) {
            return recordsByCodes.computeIfAbsent(codes, any -> series.records(file, header, resolution, codes));
        }

        private double[] values(Row row) {
            double[] values = new double[valueColumns.size()];
            String fault = "";
            for (int i = 0; i < values.length; i++) {
                String cell = columns.cell(row, valueColumns.get(i));
                values[i] = mark.parse(cell);
                if (Double.isNaN(values[i]) && !ReadingLog.meansNoValue(cell)) {
                    fault = Names.quoted(cell) + " under " + valueColumns.get(i) + " is not a number";
                }
            }
            if (!fault.isEmpty()) {
                log.badLine(file, row, fault);
            }
            return values;
        }

        private int site(Row row) throws Unreadable {
            Unit point = header.place();
            if (!columns.has("LAT") || !columns.has("LON")) {
                return series.site(file, point);
            }
            double latitude = mark.parse(columns.cell(row, "LAT"));
            double longitude = mark.parse(columns.cell(row, "LON"));
            if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
                throw new Unreadable("its LAT and LON are not coordinates");
            }
            return sitesByPlace.computeIfAbsent(
                    List.of(latitude, longitude),
                    any -> series.site(file, Unit.at(latitude, longitude, point == null ? null : point.elevationM())));
        }

        private int year(Row row) throws Unreadable {
            int year = whole(row, "YEAR");
            if (year < 1900 || year > 2200) {
                throw new Unreadable(year + " is not a year");
            }
            return year;
        }

        private int whole(Row row, String name) throws Unreadable {
            double value = mark.parse(columns.cell(row, name));
            if (value != (int) value) {
                throw new Unreadable(
                        Names.quoted(columns.cell(row, name)) + " under " + name + " is not a whole number");
            }
            return (int) value;
        }
    }
}
