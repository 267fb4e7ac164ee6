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
import java.util.LinkedHashSet;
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
    private final Attempts attempts;
    private final ReadRequest request;
    private final Map<TableFile, Unit> units = new HashMap<>();

    private FileUnits(List<FileRecords> all, Attempts attempts, ReadRequest request) {
        this.all = all;
        this.attempts = attempts;
        this.request = request;
    }

    /** {@code inColumns} are the units that other files name in their columns. */
    static Map<TableFile, Unit> of(
            List<FileRecords> all,
            List<Unit> inColumns,
            Vocabulary vocabulary,
            Attempts attempts,
            ReadRequest request) {
        FileUnits named = new FileUnits(all, attempts, request);
        List<FileRecords> nameless = new ArrayList<>();
        for (FileRecords records : all) {
            TableFile file = records.file;
            if (!file.wide && !file.unit.exist()) {
                Optional.ofNullable(request.mapping(file.file).names().get(file.file.name()))
                        .map(name -> Unit.named(Names.fit(name)))
                        .or(vocabulary == Vocabulary.SCADA ? file.preamble::turbine : file.preamble::site)
                        .ifPresentOrElse(unit -> named.give(records, unit), () -> nameless.add(records));
            }
        }
        Boolean oneUnit = request.mapping().oneUnit();
        if (nameless.isEmpty()) {
            return named.units;
        }
        Set<Unit> others = new LinkedHashSet<>(request.precedent().units());
        others.addAll(inColumns);
        if (oneUnit != null ? oneUnit : vocabulary == Vocabulary.CLIMATE) {
            named.asOne(nameless, others, vocabulary);
        } else {
            named.asSeveral(nameless, others);
        }
        return named.units;
    }

    private void asOne(List<FileRecords> nameless, Set<Unit> others, Vocabulary vocabulary) {
        List<Unit> stated =
                Stream.concat(others.stream(), units.values().stream()).toList();
        Unit only = stated.stream().map(UnitNumbers::identity).distinct().count() == 1
                ? stated.get(0)
                : vocabulary == Vocabulary.CLIMATE
                        ? Unit.UNNAMED_SITE
                        : former(nameless.get(0))
                                .orElseGet(() -> Unit.named(
                                        FileNames.of(nameless.subList(0, 1)).get(0)));
        nameless.forEach(records -> give(records, only));
    }

    /** The first upload sets the names, so that appending never changes them. */
    private void asSeveral(List<FileRecords> nameless, Set<Unit> others) {
        nameless.forEach(records -> former(records).ifPresent(unit -> give(records, unit)));
        boolean founding = request.precedent().units().isEmpty()
                && nameless.stream().noneMatch(records -> units.containsKey(records.file));
        int firstUpload = all.get(0).file.file.arrival().upload();
        List<FileRecords> first = nameless.stream()
                .filter(records -> founding && records.file.file.arrival().upload() == firstUpload)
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
        attempts.eachRead(
                nameless.stream()
                        .filter(records -> !units.containsKey(records.file))
                        .toList(),
                records -> placeAppended(records, others));
    }

    private Optional<Unit> former(FileRecords records) {
        return Optional.ofNullable(request.precedent().formerNames().get(records.file.file.name()))
                .map(Unit::named);
    }

    /** Taken for a new turbine, a corrected export would have its records counted twice. */
    private void placeAppended(FileRecords records, Set<Unit> others) {
        Set<String> known = new TreeSet<>(Stream.concat(others.stream(), units.values().stream())
                .distinct()
                .collect(Collectors.toMap(UnitNumbers::identity, Unit::name, (one, same) -> one))
                .values());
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
