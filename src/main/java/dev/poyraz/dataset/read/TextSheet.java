package dev.poyraz.dataset.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A text file as a table, with its encoding and separator found from its content. */
public record TextSheet(SourceFile file, Charset charset, Separator separator) implements Sheet {
    private static final int SAMPLE_LINES = 1000;
    private static final int SAMPLE_CHARACTERS = 2_000_000;
    private static final int DECISIVE_LEAD = 200;

    public static TextSheet of(SourceFile file) {
        Charset charset = TextEncoding.of(file);
        List<String> sample = new ArrayList<>();
        try (Lines lines = new Lines(file, charset)) {
            int characters = 0;
            for (String line = lines.next();
                    line != null && sample.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS;
                    line = lines.next()) {
                if (!line.isBlank()) {
                    sample.add(line);
                    characters += line.length();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (sample.isEmpty()) {
            throw file.refusal("is empty.");
        }
        return new TextSheet(file, charset, Separator.of(sample));
    }

    @Override
    public Stream<Row> rows() {
        try {
            Lines lines = new Lines(file, charset);
            return Stream.iterate(nextRow(lines), Objects::nonNull, previous -> nextRow(lines))
                    .onClose(() -> close(lines));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Cells that only one mark can read vote for it, until one leads clearly or the file ends. */
    @Override
    public DecimalMark decimalMark() {
        int pointLead = 0;
        String open = "";
        try (Stream<Row> rows = rows()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext() && Math.abs(pointLead) < DECISIVE_LEAD; ) {
                Row row = each.next();
                for (String cell : row.cells()) {
                    boolean point = DecimalMark.POINT.reads(cell);
                    if (point != DecimalMark.COMMA.reads(cell)) {
                        pointLead += point ? 1 : -1;
                    } else if (point
                            && open.isEmpty()
                            && cell.contains(separator == Separator.SEMICOLON && cell.contains(".") ? "." : ",")) {
                        open = Row.quoted(cell) + " on line " + row.line();
                    }
                }
            }
        }
        if (pointLead == 0 && !open.isEmpty()) {
            throw file.refusal("has " + open + ", and no other number shows whether that mark sets off decimals or"
                    + " thousands. Save the file without thousands marks, and with a decimal point.");
        }
        return pointLead < 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private @Nullable Row nextRow(Lines lines) {
        try {
            for (String line = lines.next(); line != null; line = lines.next()) {
                Row row = new Row(lines.number(), separator.split(line));
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void close(Lines lines) {
        try {
            lines.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
