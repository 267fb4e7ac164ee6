package dev.poyraz.reading.text;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Randoms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Writes each visible sheet of a workbook as tab-separated text, a line for each row, so that one reader serves all. */
final class WorkbookSheets {
    private static final int SAMPLE_ROWS = 500;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|(?i)general");
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final LocalDateTime dayZero;
    private final DecimalMark mark;
    private final Map<String, String> codesByFormat = new HashMap<>();

    private WorkbookSheets(boolean from1904, DecimalMark mark) {
        this.dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
        this.mark = mark;
    }

    /** Tells {@code written} of every line's size, so that it can call a halt. */
    static List<SourceFile> asText(SourceFile file, Path scratch, LongConsumer written) {
        List<SourceFile> texts = new ArrayList<>();
        try (ReadableWorkbook workbook = open(file)) {
            List<Sheet> sheets = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            for (Sheet sheet : sheets) {
                Path text = scratch.resolve(Randoms.id());
                DecimalMark mark = markOfTextCells(sheet);
                if (new WorkbookSheets(workbook.isDate1904(), mark).write(sheet, text, written)) {
                    texts.add(new SourceFile(
                            Names.fit(file.name() + "/" + sheet.getName()), text, file.arrival(), true, mark));
                }
            }
        } catch (ExcelReaderException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NoSuchElementException damaged) {
            throw file.refusal("is a damaged workbook. Open it and save it again, or save it as CSV.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (texts.isEmpty()) {
            throw file.refusal("is an empty workbook.");
        }
        SourceFile first = texts.get(0);
        return texts.size() > 1
                ? texts
                : List.of(new SourceFile(
                        file.name(), first.path(), file.arrival(), file.oneOfMany(), first.workbookMark()));
    }

    private static ReadableWorkbook open(SourceFile file) {
        try {
            return new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true));
        } catch (IOException unreadable) {
            throw new ExcelReaderException(unreadable);
        }
    }

    /** Numbers that were typed as text keep the mark of whoever typed them, and true numbers are written to match. */
    private static DecimalMark markOfTextCells(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            int pointLead = rows.limit(SAMPLE_ROWS)
                    .flatMap(Row::stream)
                    .filter(cell -> cell != null && cell.getType() == CellType.STRING)
                    .mapToInt(cell -> Boolean.compare(
                            DecimalMark.POINT.reads(cell.getText().strip()),
                            DecimalMark.COMMA.reads(cell.getText().strip())))
                    .sum();
            return pointLead < 0 ? DecimalMark.COMMA : DecimalMark.POINT;
        }
    }

    /** Returns whether the sheet has any content. */
    private boolean write(Sheet sheet, Path target, LongConsumer written) throws IOException {
        boolean any = false;
        try (Stream<Row> rows = sheet.openStream();
                Writer out = Files.newBufferedWriter(target)) {
            int line = 1;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                String text = row.stream()
                        .map(this::text)
                        .collect(Collectors.joining("\t"))
                        .stripTrailing();
                int breaks = Math.max(0, row.getRowNum() - line);
                written.accept((long) breaks + text.length());
                out.append("\n".repeat(breaks)).append(text);
                line += breaks;
                any |= !text.isEmpty();
            }
        }
        return any;
    }

    private String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY || cell.getType() == CellType.ERROR) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            String text = Names.oneLine(cell.getText());
            return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
        }
        String codes = codesByFormat.computeIfAbsent(
                requireNonNullElse(cell.getDataFormatString(), ""),
                format -> LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT));
        boolean date = codes.contains("y") || codes.contains("d");
        boolean clock = codes.contains("h") || codes.contains("s");
        double days = number.doubleValue();
        if (!(date || clock) || days < 0 || days > 200_000) {
            return mark == DecimalMark.COMMA ? number.toString().replace('.', ',') : number.toString();
        }
        long seconds = Math.round(days * 86_400);
        String stamp = STAMP.format(dayZero.plusSeconds(seconds));
        if (!date && seconds <= 86_400) {
            return seconds == 86_400 ? "24:00:00" : stamp.substring(11);
        }
        return !clock && seconds % 86_400 == 0 ? stamp.substring(0, 10) : stamp;
    }
}
