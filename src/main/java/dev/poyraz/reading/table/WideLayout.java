package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.reading.mapping.Precedent;
import dev.poyraz.reading.vocabulary.Meaning;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the turbines of a table in which each has its own columns: "T01 Power", "T02 Power", and so on. */
final class WideLayout {
    private static final Pattern PIECE = Pattern.compile("\\d+|\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+");

    /** A unit, or the column's number that Vestas adds; either may differ between turbines. */
    private static final Pattern BRACKETS_AT_END = Pattern.compile("(\\s*[(\\[](\\d+|[kM]?W|m/s)[)\\]])+$");

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\d _#.-]+");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("\\s*\\(\\d+\\)$");
    private static final int MOST_PIECES_IN_NAME = 4;

    /** A heading with some of it cut out as a turbine's name. */
    private record Cut(String turbine, String rest) {}

    private WideLayout() {}

    /** Sets each column's turbine and takes it out of the signal's name. Returns whether the table is such a one. */
    static boolean assign(List<Column> columns, Vocabulary vocabulary, Precedent precedent) {
        List<Column> signals = columns.stream().filter(Column::isSignal).toList();
        Set<String> turbines = new HashSet<>(vocabulary == Vocabulary.SCADA ? turbines(signals) : Set.of());
        if (turbines.isEmpty() && vocabulary == Vocabulary.SCADA) {
            turbines.addAll(knownTurbines(signals, precedent));
        }
        signals.stream()
                .flatMap(column -> Stream.ofNullable(column.chosen.turbine()))
                .filter(name -> !name.isEmpty())
                .forEach(turbines::add);
        for (Column column : turbines.isEmpty() ? List.<Column>of() : signals) {
            Optional<Cut> cut = cuts(column.name)
                    .filter(each -> turbines.contains(each.turbine()))
                    .max(Comparator.comparingInt(each -> each.turbine().length()));
            column.turbine = requireNonNullElse(
                    column.chosen.turbine(), cut.map(Cut::turbine).orElse(""));
            if (!column.turbine.isEmpty()) {
                column.signalName =
                        cut.map(Cut::rest).filter(rest -> !rest.isEmpty()).orElse(column.name);
            }
        }
        return signals.stream().anyMatch(column -> !column.turbine.isEmpty());
    }

    /**
     * The names that, put into one wording for power, give two or more headings. Where that could be chance (names
     * without a digit, or a power that names no turbine), the wind speeds must have the same names.
     */
    private static Set<String> turbines(List<Column> signals) {
        Map<String, Set<String>> byRest = new LinkedHashMap<>();
        signals.stream()
                .filter(column -> !Vocabulary.names("phase", column.name))
                .forEach(column -> cuts(column.name)
                        .forEach(cut -> byRest.computeIfAbsent(
                                        BRACKETS_AT_END.matcher(cut.rest()).replaceFirst(""),
                                        any -> new LinkedHashSet<>())
                                .add(cut.turbine())));
        byRest.values().removeIf(names -> names.size() < 2);
        Set<String> ofPower = namesFor(Quantity.POWER, byRest);
        boolean digits = ofPower.stream().allMatch(name -> name.chars().anyMatch(Character::isDigit));
        boolean plainPower = signals.stream()
                .anyMatch(column -> isPlain(Quantity.POWER, column.name)
                        && cuts(column.name).noneMatch(cut -> ofPower.contains(cut.turbine()))
                        && !Vocabulary.names("sum", column.name));
        return (digits && !plainPower) || namesFor(Quantity.WIND_SPEED, byRest).containsAll(ofPower)
                ? ofPower
                : Set.of();
    }

    /** On a day when only one turbine has reported, its name is known from the other files. */
    private static List<String> knownTurbines(List<Column> signals, Precedent precedent) {
        Set<String> units = precedent.units().stream().map(Unit::name).collect(Collectors.toSet());
        Set<String> stored = precedent.signals().stream().map(Signal::name).collect(Collectors.toSet());
        return units.isEmpty()
                ? List.of()
                : signals.stream()
                        .filter(column -> !stored.contains(column.name))
                        .flatMap(column -> cuts(column.name))
                        .filter(cut -> units.contains(cut.turbine())
                                && stored.contains(cut.rest())
                                && isPlain(Quantity.POWER, cut.rest()))
                        .map(Cut::turbine)
                        .toList();
    }

    /** The most names; of as many, the longest, so that "WTG 01" is not cut to "01". */
    private static Set<String> namesFor(Quantity quantity, Map<String, Set<String>> byRest) {
        return byRest.entrySet().stream()
                .filter(entry -> isPlain(quantity, entry.getKey()))
                .map(entry ->
                        entry.getValue().stream().filter(Vocabulary::isName).collect(Collectors.toSet()))
                .filter(names -> names.size() > 1)
                .max(Comparator.<Set<String>>comparingInt(Set::size)
                        .thenComparingInt(names -> String.join("", names).length()))
                .orElse(Set.of());
    }

    private static boolean isPlain(Quantity quantity, String heading) {
        Meaning meaning = Vocabulary.SCADA.meaning(heading);
        return meaning.isMeanOf(quantity) && meaning.unknownWords() == 0;
    }

    private static Stream<Cut> cuts(String heading) {
        String name = COLUMN_NUMBER.matcher(heading).replaceFirst("");
        List<MatchResult> pieces = PIECE.matcher(name).results().toList();
        List<Cut> cuts = new ArrayList<>();
        for (int first = 0; first < pieces.size(); first++) {
            for (int last = first; last < Math.min(pieces.size(), first + MOST_PIECES_IN_NAME); last++) {
                String rest = name.substring(0, pieces.get(first).start()) + " "
                        + name.substring(pieces.get(last).end());
                cuts.add(new Cut(
                        name.substring(
                                pieces.get(first).start(), pieces.get(last).end()),
                        rest.replaceAll("[(\\[] [)\\]]", " ")
                                .replaceAll("[\\s_.:|-]* [\\s_.:|-]*", " ")
                                .strip()));
            }
        }
        return cuts.stream().filter(cut -> NAME.matcher(cut.turbine()).matches());
    }
}
