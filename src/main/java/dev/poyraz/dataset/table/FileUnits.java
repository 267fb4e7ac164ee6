package dev.poyraz.dataset.table;

import dev.poyraz.dataset.mapping.Mapping;
import dev.poyraz.dataset.mapping.Question;
import dev.poyraz.dataset.mapping.ReadRequest;
import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.series.Unit;
import dev.poyraz.dataset.time.StampText;
import dev.poyraz.dataset.vocabulary.Vocabulary;
import dev.poyraz.platform.Names;
import dev.poyraz.report.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Names the turbine or site of each file that has no column for it: as the user says, as its header does, or by its name. */
final class FileUnits {
    /** What tells pieces of one series apart, and so is no part of a turbine's name. */
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)(?<![\\d])(\\d\\d[-.]){0,2}(19|20)\\d\\d([-_.]?(0[1-9]|1[0-2])([-_.]?[0-3]\\d)?)?(?!\\d)"
                    + "|(?<![a-z])(q[1-4]|part[ _-]?\\d+|copy)(?![a-z\\d])|\\(\\d+\\)");

    private FileUnits() {}

    static Map<TableFile, Unit> of(List<FileRecords> all, Vocabulary vocabulary, ReadRequest request) {
        Map<TableFile, Unit> units = new HashMap<>();
        List<FileRecords> nameless = new ArrayList<>();
        for (FileRecords records : all) {
            TableFile file = records.file;
            if (!file.wide && !file.unit.exist()) {
                Optional.ofNullable(request.mapping().names().get(file.file.name()))
                        .map(name -> Unit.named(Names.fit(name)))
                        .or(vocabulary == Vocabulary.SCADA ? file.preamble::turbine : file.preamble::site)
                        .ifPresentOrElse(unit -> units.put(file, unit), () -> nameless.add(records));
            }
        }
        Boolean oneUnit = request.mapping().oneUnit();
        if (nameless.isEmpty()) {
            return named(units);
        }
        if (oneUnit != null ? oneUnit : vocabulary == Vocabulary.CLIMATE) {
            Set<Unit> stated = Set.copyOf(units.values());
            Unit only = stated.size() == 1
                    ? stated.iterator().next()
                    : vocabulary == Vocabulary.CLIMATE
                            ? Unit.UNNAMED_SITE
                            : Unit.named(names(nameless.subList(0, 1), true).get(0));
            nameless.forEach(records -> units.put(records.file, only));
            return named(units);
        }
        List<String> names = names(nameless, true);
        names = oneUnit != null && Set.copyOf(names).size() == 1 ? names(nameless, false) : names;
        for (int index = 0; index < nameless.size(); index++) {
            units.put(nameless.get(index).file, Unit.named(names.get(index)));
        }
        if (oneUnit == null) {
            checkTheyAreSeparate(nameless, all, units, request.log());
        }
        return named(units);
    }

    /** What differs between the files' names; for a single one, all of it. */
    private static List<String> names(List<FileRecords> files, boolean withoutPeriods) {
        List<List<String>> words = files.stream()
                .map(records -> words(records.file.file.stem(), withoutPeriods))
                .toList();
        int shortest = words.stream().mapToInt(List::size).min().orElseThrow();
        int leading = 0;
        int trailing = 0;
        if (Set.copyOf(words).size() > 1) {
            while (leading < shortest - 1 && agree(words, leading)) {
                leading++;
            }
            while (leading + trailing < shortest - 1 && agree(words, -1 - trailing)) {
                trailing++;
            }
        }
        int from = leading;
        int cut = trailing;
        return words.stream()
                .map(each ->
                        each.isEmpty() ? "Turbine" : Names.fit(String.join(" ", each.subList(from, each.size() - cut))))
                .toList();
    }

    /** A negative place counts from the end. */
    private static boolean agree(List<List<String>> words, int place) {
        return words.stream()
                        .map(each -> each.get(Math.floorMod(place, each.size())))
                        .distinct()
                        .count()
                == 1;
    }

    private static List<String> words(String stem, boolean withoutPeriods) {
        return Arrays.stream((withoutPeriods ? PERIOD.matcher(stem).replaceAll(" ") : stem).split("[\\s_/]+"))
                .map(word -> word.replaceAll("^[-.]+|[-.]+$", ""))
                .filter(word -> !word.isEmpty() && !(withoutPeriods && StampText.month(word) > 0))
                .toList();
    }

    /** Turbines of a farm run at the same time. Files that only follow each other may well be one turbine's. */
    private static void checkTheyAreSeparate(
            List<FileRecords> nameless, List<FileRecords> all, Map<TableFile, Unit> units, ReadingLog log) {
        List<FileRecords> alone = nameless.stream()
                .filter(one -> all.stream()
                        .filter(each -> Objects.equals(units.get(each.file), units.get(one.file)))
                        .noneMatch(own -> all.stream()
                                .anyMatch(other -> !Objects.equals(units.get(other.file), units.get(one.file))
                                        && runTogether(own, other))))
                .toList();
        if (alone.isEmpty()
                || (units.size() == all.size() && Set.copyOf(units.values()).size() == 1)) {
            return;
        }
        if (alone.size() == nameless.size() && units.size() == all.size() && all.size() - nameless.size() <= 1) {
            throw Question.ask(
                    "The files name no turbine, and follow each other in time. Are they of one turbine, or each of its own?",
                    List.of(
                            new Question.Answer("One turbine", Mapping.of(mapping -> mapping.oneUnit = true)),
                            new Question.Answer("Each of its own", Mapping.of(mapping -> mapping.oneUnit = false))));
        }
        log.warn(
                Digits.listed(
                                alone.stream()
                                        .map(records -> records.file.file.quoted())
                                        .toList(),
                                3)
                        + " is taken as a turbine of its own, though it shares no time with the others. If it continues one, give that one's name in the mapping.");
    }

    /** Exports of one turbine often share a few records at their ends. */
    private static boolean runTogether(FileRecords one, FileRecords other) {
        long shared = Math.min(one.last, other.last) - Math.max(one.first, other.first);
        return 2 * shared >= Math.min(one.last - one.first, other.last - other.first);
    }

    private static Map<TableFile, Unit> named(Map<TableFile, Unit> units) {
        units.forEach((file, unit) -> file.unitName = unit.name());
        return units;
    }
}
