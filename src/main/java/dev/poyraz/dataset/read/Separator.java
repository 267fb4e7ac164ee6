package dev.poyraz.dataset.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What stands between the cells of a line. Earlier ones win a tie, since commas and spaces also occur within cells. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The separator that turns most of these lines into rows with numbers. */
    static Separator of(List<String> lines) {
        Map<Separator, Long> scores = new EnumMap<>(Separator.class);
        for (Separator separator : values()) {
            // One line of prose with a pair of coordinates in it is no table.
            long chance = separator == SPACES ? 1 : 0;
            scores.put(separator, lines.stream().filter(separator::findsNumbers).count() - chance);
        }
        long best = Collections.max(scores.values());
        return scores.entrySet().stream()
                .filter(score -> best > 0 && 2 * score.getValue() >= best)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(COMMA);
    }

    private boolean findsNumbers(String line) {
        List<String> cells = split(line);
        long numbers = cells.stream().filter(DecimalMark::isNumber).count();
        return cells.size() > 1 && numbers >= (this == SPACES ? Math.max(2, cells.size() / 2) : 1);
    }

    /** Quotes hold within a line only, so that one stray quote in a title cannot swallow the rows below it. */
    List<String> split(String line) {
        if (this == SPACES) {
            return Arrays.stream(BLANKS.split(line.strip()))
                    .map(cell -> cell.replace("\"", ""))
                    .toList();
        }
        if (line.indexOf('"') >= 0) {
            try (CsvReader<CsvRecord> csv = CsvReader.builder()
                    .fieldSeparator(character)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(line)) {
                return csv.iterator().next().getFields().stream()
                        .map(Separator::trim)
                        .toList();
            } catch (IOException | CsvParseException strayQuote) {
                return splitUnquoted(line);
            }
        }
        return splitUnquoted(line);
    }

    private List<String> splitUnquoted(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(character); end >= 0; end = line.indexOf(character, start)) {
            cells.add(trim(line.substring(start, end)));
            start = end + 1;
        }
        cells.add(trim(line.substring(start)));
        return cells;
    }

    /** Also takes off what text pasted from the web and files joined end to end bring along unseen. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isInvisible(cell.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
