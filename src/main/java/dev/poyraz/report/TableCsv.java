package dev.poyraz.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a table as CSV, with every digit. */
public final class TableCsv {
    /** Without it, Excel reads UTF-8 as a legacy code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Also after a semicolon or tab, at which some spreadsheets split whatever the file's separator. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=\\s*[=+@-])");

    private TableCsv() {}

    public static byte[] write(Table table) {
        StringWriter text = new StringWriter().append(BYTE_ORDER_MARK);
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(table.columns().stream()
                    .map(column -> inert(column.heading()))
                    .toList());
            for (List<Cell> row : table.rows()) {
                csv.writeRecord(row.stream().map(TableCsv::field).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    private static String field(Cell cell) {
        Double number = cell.number();
        return number == null
                ? inert(requireNonNullElse(cell.text(), ""))
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** An apostrophe keeps a spreadsheet from running the text as a formula. */
    private static String inert(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'");
    }
}
