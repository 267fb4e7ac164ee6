package dev.poyraz.reading.mapping;

import dev.poyraz.platform.Names;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.text.Sheet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How one file was read, as far as the reading got.
 *
 * @param used every guess and correction that applied
 * @param unit the turbine or site of a file that has no column for it, or an empty string
 * @param firstTime the first time stamp and what it was taken to mean, or an empty string
 * @param preview the first rows' cells, under {@code used.columns}
 */
public record FileReading(String file, Mapping used, String unit, String firstTime, List<List<String>> preview) {
    private static final int PREVIEW_ROWS = 8;

    public static FileReading of(
            Sheet sheet, DecimalMark mark, long headerLine, List<ColumnMapping> columns, List<Row> rows) {
        Mapping used = Mapping.of(mapping -> {
            mapping.encoding = sheet.charset().name();
            mapping.separator = sheet.separator();
            mapping.decimalMark = mark;
            mapping.headerLine = (int) headerLine;
            mapping.columns = columns;
        });
        List<List<String>> preview = rows.stream()
                .filter(row -> !row.isComment())
                .limit(PREVIEW_ROWS)
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(column -> Names.fit(row.cell(column)))
                        .toList())
                .toList();
        return new FileReading(sheet.file().name(), used, "", "", preview);
    }

    /** Without its preview, and sharing its mapping with others, so that very many fit in memory. */
    public FileReading brief(Mapping sameAsUsed) {
        return new FileReading(file, sameAsUsed, unit, firstTime, List.of());
    }

    /** With what applies only to a series. */
    public FileReading timed(Mapping times, String unitName, String firstStamp) {
        return new FileReading(file, used.changedBy(times), unitName, firstStamp, preview);
    }
}
