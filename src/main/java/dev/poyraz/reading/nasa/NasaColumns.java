package dev.poyraz.reading.nasa;

import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.Row;
import dev.poyraz.series.Resolution;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The column row of a POWER CSV file. Hourly and daily files have a row for each time and a column for each parameter;
 * monthly files and climatologies have a row for each parameter and a column for each month.
 */
record NasaColumns(List<String> names) {
    static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");

    private static final Set<String> OTHER_TIMES =
            Set.of("DAY", "DD", "HOUR", "HH", "MIN", "MINUTE", "MI", "MN", "TIME");
    private static final Set<String> KEYS = Set.of("LAT", "LON", "YEAR", "MO", "DY", "DOY", "HR", "");

    static Optional<NasaColumns> of(Row row) {
        if (DecimalMark.isNumber(row.cell(0)) || DecimalMark.isNumber(row.cell(1))) {
            return Optional.empty();
        }
        NasaColumns columns = new NasaColumns(row.cells().subList(0, row.width()).stream()
                .map(cell -> cell.toUpperCase(Locale.ROOT))
                .toList());
        boolean byTime = columns.has("YEAR") && (columns.has("DOY") || columns.has("MO"));
        return columns.monthsAcross() || byTime ? Optional.of(columns) : Optional.empty();
    }

    boolean has(String name) {
        return names.contains(name);
    }

    /** Without a header, any logger may have columns for year, month and day; these have NASA's codes too. */
    boolean areOnlyNasas() {
        return monthsAcross()
                || (valueColumns().stream().anyMatch(NasaParameter::isKnown)
                        && valueColumns().stream()
                                .allMatch(name -> name.matches("[A-Z][A-Z0-9_]+") && !OTHER_TIMES.contains(name)));
    }

    boolean monthsAcross() {
        return has("PARAMETER") && names.containsAll(MONTHS);
    }

    Resolution resolution() {
        if (monthsAcross()) {
            return has("YEAR") ? Resolution.MONTHLY : Resolution.CLIMATOLOGY;
        }
        if (has("DY") || has("DOY")) {
            return has("HR") ? Resolution.SUB_DAILY : Resolution.DAILY;
        }
        return Resolution.MONTHLY;
    }

    /** The columns that hold values. ANN, the year's figure, is not among them. */
    List<String> valueColumns() {
        return monthsAcross()
                ? MONTHS
                : names.stream().filter(name -> !KEYS.contains(name)).toList();
    }

    String cell(Row row, String name) {
        return row.cell(names.indexOf(name));
    }
}
