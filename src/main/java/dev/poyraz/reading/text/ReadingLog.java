package dev.poyraz.reading.text;

import dev.poyraz.platform.Names;
import dev.poyraz.series.store.FileNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a user should know about the reading of their files: warnings, and the lines that could not be read. */
public final class ReadingLog {

    private static final Set<String> NO_VALUE = Set.of(
            "", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", "–", "—", "?", "nil", "nat", "<na>", "\\n",
            "inf", "-inf", "yok", "#yok", "missing", "#div/0!", "#value!", "#num!");

    /** With the files that each is about, or none for all. */
    private final Map<String, Set<Integer>> warnings = new LinkedHashMap<>();

    private final List<Remarks.Numbered> badLines = new ArrayList<>();
    private final Map<Integer, Long> badLineCounts = new HashMap<>();
    private @Nullable SourceFile subject;

    /** A line of which all or a part was left out. */
    public record BadLine(String file, long line, String reason) {
        String inWords() {
            return "Line " + line + " of \"" + file + "\": " + reason + ".";
        }
    }

    public static boolean meansNoValue(String cell) {
        return cell.length() <= 7 && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** The warnings of this step are about one file. */
    public void about(SourceFile file, Runnable step) {
        subject = file;
        try {
            step.run();
        } finally {
            subject = null;
        }
    }

    public void warn(String warning) {
        String text = Names.oneLine(warning);
        if (warnings.size() < Remarks.MOST_NOTES || warnings.containsKey(text)) {
            Set<Integer> files = warnings.computeIfAbsent(text, any -> new HashSet<>());
            if (subject != null) {
                files.add(subject.number());
            }
        }
    }

    public void badLine(SourceFile file, Row row, String reason) {
        badLineCounts.merge(file.number(), 1L, Long::sum);
        if (badLines.size() < Remarks.MOST_LINES) {
            badLines.add(
                    new Remarks.Numbered(file.number(), new BadLine(file.name(), row.line(), Names.oneLine(reason))));
        }
    }

    /** Given all files that were read. */
    public Remarks remarks(FileNumbers read) {
        Map<Long, FileNumbers> counts = new HashMap<>();
        badLineCounts.forEach((file, count) -> counts.merge(count, FileNumbers.of(file), FileNumbers::plus));
        return new Remarks(
                warnings.entrySet().stream()
                        .map(each -> new Remarks.Note(
                                each.getKey(), each.getValue().isEmpty() ? read : FileNumbers.of(each.getValue())))
                        .toList(),
                List.copyOf(badLines),
                counts);
    }

    public List<String> warnings() {
        return remarks(FileNumbers.NONE).warnings();
    }

    /** The first thousand. */
    public List<BadLine> badLines() {
        return remarks(FileNumbers.NONE).lines();
    }

    /** A sentence on the first bad line, or an empty string. */
    public String firstBadLine() {
        return badLines.isEmpty() ? "" : badLines.get(0).line().inWords();
    }
}
