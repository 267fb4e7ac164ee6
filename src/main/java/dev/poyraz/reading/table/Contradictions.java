package dev.poyraz.reading.table;

import dev.poyraz.platform.Digits;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.series.Timing;
import dev.poyraz.series.store.Overlaps;
import java.util.ArrayList;
import java.util.List;

/** Many records of one upload with one time and different values are several turbines or sites that were taken for one. */
record Contradictions(Overlaps overlaps, Timing timing, List<FileRecords> files, String unitNoun, ReadRequest request) {
    /** Up to this share is a logger's hiccup. */
    private static final double TOLERATED = 0.02;

    /** Asks about a file whose records contradict its own or those before it. An hour's worth is autumn's repeated one. */
    void check(FileRecords records) {
        SourceFile file = records.file.file;
        Overlaps.Tally within = overlaps.within().get(file.number());
        if (within == null || Boolean.TRUE.equals(request.mapping(file).keepLastDuplicate())) {
            return;
        }
        List<FileRecords> sheets = files.stream()
                .filter(each -> each.file.file.number() == file.number())
                .toList();
        long rows = sheets.stream()
                .mapToLong(each -> each.rows * each.groups.size())
                .sum();
        long fewest = sheets.stream()
                .mapToLong(each -> each.rows * each.groups.size())
                .min()
                .orElseThrow();
        long hour = Math.max(6, Timing.HOUR_SECONDS / timing.stepSeconds())
                * sheets.stream().mapToInt(FileRecords::unitCount).sum();
        if (within.conflicting() <= Math.max((double) hour, TOLERATED * (double) rows)
                && 2 * within.conflicting() <= Math.max(4, fewest)) {
            return;
        }
        List<Question.Answer> answers = new ArrayList<>();
        if (files.size() > 1
                && request.precedent().units().isEmpty()
                && !Boolean.FALSE.equals(request.mapping().oneUnit())
                && !records.file.unitName.isEmpty()) {
            answers.add(new Question.Answer(
                    "Each file is a " + unitNoun + " of its own", Mapping.of(mapping -> mapping.oneUnit = false)));
        }
        answers.add(new Question.Answer(
                "They are repeats: keep the last of each", Mapping.of(mapping -> mapping.keepLastDuplicate = true)));
        throw Question.ask(
                Digits.counted(within.conflicting(), "record") + " come more than once with different values: "
                        + within.first().orElseThrow().inWords(timing) + ". If they are of different " + unitNoun
                        + "s or times of day, name the column that tells them apart in the mapping.",
                answers);
    }
}
