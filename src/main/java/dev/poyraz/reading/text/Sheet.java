package dev.poyraz.reading.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poyraz.platform.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A text file as a table, which can be read any number of times. */
public record Sheet(SourceFile file, Charset charset, Separator separator) {
    private static final int SAMPLE_LINES = 1000;
    private static final int SAMPLE_CHARACTERS = 2_000_000;
    private static final int DECISIVE_LEAD = 200;

    /** With the encoding and separator found from the content. */
    public static Sheet of(SourceFile file) {
        return of(file, null, null);
    }

    public static Sheet of(SourceFile file, @Nullable Charset chosenCharset, @Nullable Separator chosenSeparator) {
        if (file.workbookMark() != null) {
            return new Sheet(file, UTF_8, Separator.TAB);
        }
        Charset charset = chosenCharset == null ? TextEncoding.of(file) : chosenCharset;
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
        return new Sheet(file, charset, chosenSeparator == null ? Separator.of(sample) : chosenSeparator);
    }

    /** The rows that are not blank. The stream must be closed. */
    public Stream<Row> rows() {
        Rows rows = new Rows(this);
        return Stream.iterate(rows.next(), Objects::nonNull, previous -> rows.next())
                .onClose(rows::close);
    }

    /** The first rows: as many as asked for, or fewer if they are very long. */
    public List<Row> head(int most) {
        AtomicInteger cells = new AtomicInteger();
        try (Stream<Row> rows = rows()) {
            return rows.limit(most)
                    .takeWhile(row -> cells.getAndAdd(row.size()) < SAMPLE_CHARACTERS / 4)
                    .toList();
        }
    }

    /**
     * The decimal mark of the rows from a line on. Cells that only one mark can read vote for it, until one leads
     * clearly or the file ends.
     *
     * @param ifOpen is told of a file whose only marks could be either, with a quotation of one
     * @return empty if no cell shows it
     */
    public Optional<DecimalMark> decimalMark(long fromLine, Consumer<String> ifOpen) {
        DecimalMark known = file.workbookMark();
        if (known != null) {
            return Optional.of(known);
        }
        int pointLead = 0;
        String open = "";
        try (Stream<Row> rows = rows()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext() && Math.abs(pointLead) < DECISIVE_LEAD; ) {
                Row row = each.next();
                for (int index = 0; row.line() >= fromLine && index < row.size(); index++) {
                    double point = row.number(index, DecimalMark.POINT);
                    double comma = row.number(index, DecimalMark.COMMA);
                    if (Double.isNaN(point) != Double.isNaN(comma)) {
                        pointLead += Double.isNaN(point) ? -1 : 1;
                    } else if (open.isEmpty() && isOpen(point, comma)) {
                        open = Names.quoted(row.cell(index)) + " on line " + row.line();
                    }
                }
            }
        }
        if (pointLead == 0 && !open.isEmpty()) {
            ifOpen.accept(file.quoted() + " has " + open
                    + ", and no other number shows whether that mark sets off decimals or thousands.");
        }
        return pointLead == 0 ? Optional.empty() : Optional.of(pointLead < 0 ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    /** "1,234" is always open. "1.234" is only between semicolons, where decimal commas are at home. */
    private boolean isOpen(double point, double comma) {
        return Math.abs(point) > Math.abs(comma)
                || (separator == Separator.SEMICOLON && Math.abs(point) < Math.abs(comma));
    }
}
