package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the turbine or site of each file that has no column for it: as the user says, as its header does, or by its name. */
final class FileUnits {
    private static final int MOST_ANSWERS = 30;

    private final List<FileRecords> all;
    private final ReadRequest request;
    private final Map<TableFile, Unit> units = new HashMap<>();

    private FileUnits(List<FileRecords> all, ReadRequest request) {
        this.all = all;
        this.request = request;
    }

    /** {@code inColumns} are the units that other files name in their columns. */
    static Map<TableFile, Unit> of(
            List<FileRecords> all, Set<Unit> inColumns, Vocabulary vocabulary, ReadRequest request) {
        FileUnits named = new FileUnits(all, request);
        List<FileRecords> nameless = new ArrayList<>();
        for (FileRecords records : all) {
            TableFile file = records.file;
            if (!file.wide && !file.unit.exist()) {
                Optional.ofNullable(request.mapping().names().get(file.file.name()))
                        .map(name -> Unit.named(Names.fit(name)))
                        .or(vocabulary == Vocabulary.SCADA ? file.preamble::turbine : file.preamble::site)
                        .ifPresentOrElse(unit -> named.give(records, unit), () -> nameless.add(records));
            }
        }
        Boolean oneUnit = request.mapping().oneUnit();
        if (nameless.isEmpty()) {
            return named.units;
        }
        if (oneUnit != null ? oneUnit : vocabulary == Vocabulary.CLIMATE) {
            named.asOne(nameless, inColumns, vocabulary);
        } else {
            named.asSeveral(nameless, inColumns);
        }
        return named.units;
    }

    private void asOne(List<FileRecords> nameless, Set<Unit> inColumns, Vocabulary vocabulary) {
        List<Unit> stated = Stream.concat(units.values().stream(), inColumns.stream())
                .distinct()
                .toList();
        Unit only = stated.size() == 1
                ? stated.get(0)
                : vocabulary == Vocabulary.CLIMATE
                        ? Unit.UNNAMED_SITE
                        : Unit.named(FileNames.of(nameless.subList(0, 1)).get(0));
        nameless.forEach(records -> give(records, only));
    }

    /** The first upload sets the names, so that appending never changes them. */
    private void asSeveral(List<FileRecords> nameless, Set<Unit> inColumns) {
        int firstUpload = all.get(0).file.file.upload();
        List<FileRecords> first = nameless.stream()
                .filter(records -> records.file.file.upload() == firstUpload)
                .toList();
        if (!first.isEmpty()) {
            boolean told = request.mapping().oneUnit() != null;
            List<String> found = FileNames.of(first);
            List<String> names = told && Set.copyOf(found).size() == 1 ? FileNames.verbatim(first) : found;
            IntStream.range(0, first.size()).forEach(index -> give(first.get(index), Unit.named(names.get(index))));
            if (!told) {
                checkTheyAreSeparate(first);
            }
        }
        nameless.stream()
                .filter(records -> !first.contains(records))
                .forEach(records -> placeAppended(records, inColumns));
    }

    /** Taken for a new turbine, a corrected export would have its records counted twice. */
    private void placeAppended(FileRecords records, Set<Unit> inColumns) {
        Set<String> known = Stream.concat(units.values().stream(), inColumns.stream())
                .map(Unit::name)
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> found = FileNames.foundIn(records, known);
        if (found.size() == 1
                || (found.size() > 1 && found.get(0).length() > found.get(1).length())) {
            give(records, Unit.named(found.get(0)));
            return;
        }
        SourceFile file = records.file.file;
        String own = FileNames.of(List.of(records)).get(0);
        records.file.unitName = own;
        Function<String, Mapping> naming = name -> Mapping.of(mapping -> mapping.unitNames = Map.of(file.name(), name));
        throw Question.ask(
                file.quoted() + " does not say which turbine it is of. Which is it?",
                Stream.concat(
                                known.stream()
                                        .limit(MOST_ANSWERS)
                                        .map(name -> new Question.Answer(name, naming.apply(name))),
                                Stream.of(new Question.Answer("A new one, " + own, naming.apply(own))))
                        .toList());
    }

    /** Turbines of a farm run at the same time. Files that only follow each other may well be one turbine's. */
    private void checkTheyAreSeparate(List<FileRecords> files) {
        Map<Unit, List<FileRecords>> byUnit =
                files.stream().collect(Collectors.groupingBy(records -> requireNonNull(units.get(records.file))));
        List<String> alone = byUnit.values().stream()
                .filter(own -> all.stream()
                        .noneMatch(other -> !own.contains(other) && own.stream().anyMatch(other::runsWith)))
                .map(own -> own.get(0).file.file.quoted())
                .sorted()
                .toList();
        if (byUnit.size() < 2 || alone.isEmpty()) {
            return;
        }
        if (alone.size() == byUnit.size()) {
            throw Question.ask(
                    "The files name no turbine, and follow each other in time. Are they of one turbine, or each of its own?",
                    List.of(
                            new Question.Answer("One turbine", Mapping.of(mapping -> mapping.oneUnit = true)),
                            new Question.Answer("Each of its own", Mapping.of(mapping -> mapping.oneUnit = false))));
        }
        request.log()
                .warn(Digits.listed(alone, 3)
                        + " is taken as a turbine of its own, though it hardly runs at the same time as the others."
                        + " If it continues one, give that one's name in the mapping.");
    }

    private void give(FileRecords records, Unit unit) {
        units.put(records.file, unit);
        records.file.unitName = unit.name();
    }
}
