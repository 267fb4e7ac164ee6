package dev.poyraz.reading.text;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a user should know about the reading of their files: warnings, and the lines that could not be read. */
public final class ReadingLog {
    private static final int MOST_LISTED = 1000;
    private static final int MOST_WARNINGS = 40;
    private static final Set<String> NO_VALUE = Set.of(
            "", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", "–", "—", "?", "nil", "nat", "<na>", "\\n",
            "inf", "-inf", "yok", "#yok", "missing", "#div/0!", "#value!", "#num!");

    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<BadLine> badLines = new ArrayList<>();
    private long badLineCount;

    /** A line of which all or a part was left out. */
    public record BadLine(String file, long line, String reason) {}

    public static boolean meansNoValue(String cell) {
        return cell.length() <= 7 && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
    }

    public void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(Names.oneLine(warning));
        }
    }

    public void badLine(SourceFile file, Row row, String reason) {
        if (badLineCount++ < MOST_LISTED) {
            badLines.add(new BadLine(file.name(), row.line(), Names.oneLine(reason)));
        }
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (badLineCount > 0) {
            all.add(Digits.counted(badLineCount, "line")
                    + " could not be read in full, and what was unreadable is left out. " + firstBadLine());
        }
        return all;
    }

    /** The first thousand. */
    public List<BadLine> badLines() {
        return List.copyOf(badLines);
    }

    /** A sentence on the first bad line, or an empty string. */
    public String firstBadLine() {
        return badLines.stream()
                .findFirst()
                .map(bad -> "Line " + bad.line() + " of \"" + bad.file() + "\": " + bad.reason() + ".")
                .orElse("");
    }
}
