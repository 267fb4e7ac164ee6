package dev.poyraz.reading.text;

import dev.poyraz.platform.Digits;
import dev.poyraz.series.store.FileNumbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What users should know about the reading of their files, each with the files that it is true of. It goes when the last of those does.
 *
 * @param badLineCounts the files that have so many lines that could not be read
 */
public record Remarks(List<Note> notes, List<Numbered> badLines, Map<Long, FileNumbers> badLineCounts) {
    public static final Remarks NONE = new Remarks(List.of(), List.of(), Map.of());

    static final int MOST_NOTES = 40;
    static final int MOST_LINES = 1000;

    /** Of earlier files, so that a feed with a fault in each does not store a long list every day. */
    private static final int MOST_EARLIER_LINES = 50;

    /** A warning. */
    public record Note(String text, FileNumbers files) {}

    /** A bad line with its file's number. */
    public record Numbered(int file, ReadingLog.BadLine line) {}

    public Remarks of(FileNumbers files) {
        Map<Long, FileNumbers> counts = new TreeMap<>(badLineCounts);
        counts.replaceAll((count, own) -> own.sharedWith(files));
        counts.values().removeIf(FileNumbers::isEmpty);
        return new Remarks(
                notes.stream()
                        .map(note -> new Note(note.text, note.files.sharedWith(files)))
                        .filter(note -> !note.files.isEmpty())
                        .toList(),
                badLines.stream().filter(bad -> files.contains(bad.file)).toList(),
                counts);
    }

    /** Of too many notes, the first and the last are kept: what holds for all files, and what is new. */
    public Remarks followedBy(Remarks later) {
        Map<String, FileNumbers> byText = new LinkedHashMap<>();
        Stream.concat(notes.stream(), later.notes.stream())
                .forEach(note -> byText.merge(note.text, note.files, FileNumbers::plus));
        List<Note> all = new ArrayList<>();
        byText.forEach((text, files) -> all.add(new Note(text, files)));
        if (all.size() > MOST_NOTES) {
            all.subList(MOST_NOTES / 2, all.size() - MOST_NOTES / 2).clear();
        }
        Map<Long, FileNumbers> counts = new TreeMap<>(badLineCounts);
        later.badLineCounts.forEach((count, files) -> counts.merge(count, files, FileNumbers::plus));
        return new Remarks(
                all,
                Stream.concat(later.badLines.stream(), badLines.stream().limit(MOST_EARLIER_LINES))
                        .limit(MOST_LINES)
                        .toList(),
                counts);
    }

    public List<String> warnings() {
        long count = badLineCounts.entrySet().stream()
                .mapToLong(each -> each.getKey() * each.getValue().size())
                .sum();
        String example = badLines.isEmpty() ? "" : " " + badLines.get(0).line.inWords();
        return Stream.concat(
                        notes.stream().map(Note::text),
                        count == 0
                                ? Stream.empty()
                                : Stream.of(Digits.counted(count, "line")
                                        + " could not be read in full, and what was unreadable is left out." + example))
                .toList();
    }

    public List<ReadingLog.BadLine> lines() {
        return badLines.stream().map(Numbered::line).toList();
    }
}
