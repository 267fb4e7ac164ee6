package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Limits;
import dev.poyraz.platform.Refusal;
import dev.poyraz.series.Unit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers the turbines or sites as they turn up. A file without a column for them gets its name only at the end. */
final class UnitNumbers {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** T2 before T10. */
    private static final Comparator<String> NATURAL = Comparator.<String, String>comparing(name -> DIGITS.matcher(name)
                    .replaceAll(found ->
                            "0".repeat(Math.max(0, 12 - found.group().length())) + found.group()))
            .thenComparing(Comparator.naturalOrder());

    private final Map<Unit, Integer> named = new HashMap<>();
    private final Map<TableFile, Integer> files = new HashMap<>();

    /** The units in order of name, and the place in that order of each number that was given out. */
    record Settled(List<Unit> units, List<Integer> places) {}

    int of(Unit unit) {
        return named.computeIfAbsent(unit, any -> next());
    }

    int ofWhole(TableFile file) {
        return files.computeIfAbsent(file, any -> next());
    }

    Set<Unit> named() {
        return named.keySet();
    }

    Settled settle(Map<TableFile, Unit> ofFiles) {
        Unit[] byNumber = new Unit[named.size() + files.size()];
        named.forEach((unit, number) -> byNumber[number] = unit);
        files.forEach((file, number) -> byNumber[number] = requireNonNull(ofFiles.get(file)));
        Map<String, Unit> byName = new HashMap<>();
        Arrays.stream(byNumber).forEach(unit -> byName.putIfAbsent(unit.name(), unit));
        List<Unit> units = byName.keySet().stream()
                .sorted(NATURAL)
                .map(name -> requireNonNull(byName.get(name)))
                .toList();
        Map<String, Integer> places = new HashMap<>();
        units.forEach(unit -> places.put(unit.name(), places.size()));
        return new Settled(
                units,
                Arrays.stream(byNumber)
                        .map(unit -> requireNonNull(places.get(unit.name())))
                        .toList());
    }

    private int next() {
        int number = named.size() + files.size();
        if (number == Limits.UNITS) {
            throw Refusal.invalid("The files have more than " + Digits.fixed(Limits.UNITS, 0)
                    + " turbines or sites. Check in the mapping which column names them.");
        }
        return number;
    }
}
