package dev.poyraz.reading.table;

import dev.poyraz.platform.Names;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.MeasureUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each column a name of its own from a header of one or more rows. */
final class Header {
    private final List<String> names;
    private final List<List<String>> details = new ArrayList<>();

    /** The first of {@code rows} has the names; {@code above} may group them, as turbines over their signals. */
    Header(@Nullable Row above, List<Row> rows, List<CellKind> kinds, Row firstRecord) {
        Row named = rows.get(0);
        List<Row> below = rows.stream()
                .skip(1)
                .filter(row -> named.isComment() || !row.isComment())
                .collect(Collectors.toCollection(ArrayList::new));
        int width = rows.stream()
                .filter(row -> row.equals(named) || below.contains(row))
                .mapToInt(Row::width)
                .max()
                .orElseThrow();
        List<String> found = cells(named, width);
        if (!areDistinct(found, kinds)) {
            List<String> own = found;
            Optional<Row> partner = below.stream()
                    .filter(row -> areDistinct(stacked(own, cells(row, width)), kinds))
                    .findFirst();
            if (partner.isPresent()) {
                found = stacked(own, cells(partner.get(), width));
                below.remove(partner.get());
            } else if (above != null && above.width() > 1 && areDistinct(stacked(cells(above, width), own), kinds)) {
                found = stacked(cells(above, width), own);
            }
        }
        List<String> all = new ArrayList<>(found);
        IntStream.range(0, width)
                .forEach(column -> details.add(below.stream()
                        .filter(row -> !row.isEmpty(column))
                        .map(row -> cells(row, width).get(column))
                        .toList()));
        if (firstRecord.width() == width + 1 && named.size() == width) {
            nameTheExtraColumn(all, kinds, firstRecord);
        }
        names = unique(all);
    }

    List<String> names() {
        return names;
    }

    List<List<String>> details() {
        return details;
    }

    /** Whether a cell is a unit or a statistic, and so not a name. */
    static boolean isDetail(String cell) {
        return MeasureUnit.spelled(cell.replaceAll("[()\\[\\]]", "")).isPresent()
                || Vocabulary.names("statistic", cell);
    }

    static boolean isHeights(Row row) {
        return Vocabulary.names("heights", row.cell(0));
    }

    /** Numbers the repeats of a name, and names the nameless. */
    static List<String> unique(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column).isEmpty() ? TableShape.numbered(column) : Names.fit(names.get(column));
            String free = name;
            for (int repeat = 2; !taken.add(free); repeat++) {
                free = name + " (" + repeat + ")";
            }
        }
        return List.copyOf(taken);
    }

    /** Between spaces, a date and its time are two cells under one name. R leaves out the name above its row names. */
    private void nameTheExtraColumn(List<String> all, List<CellKind> kinds, Row firstRecord) {
        int clock = kinds.indexOf(CellKind.CLOCK);
        int at = clock > 0 && kinds.get(clock - 1) == CellKind.TIME
                ? clock
                : firstRecord.cell(0).equals("1") && kinds.indexOf(CellKind.TIME) != 0 ? 0 : -1;
        if (at >= 0 && at <= all.size()) {
            all.add(at, "");
            details.add(at, List.of());
        }
    }

    private static List<String> cells(Row row, int width) {
        boolean heights = isHeights(row);
        return IntStream.range(0, width)
                .mapToObj(column -> column == 0 ? row.cell(0).replaceFirst("^#+\\s*(?=\\S)", "") : row.cell(column))
                .map(cell -> heights && DecimalMark.isNumber(cell) ? cell + " m" : cell)
                .toList();
    }

    /** An empty upper cell continues the one to its left, as a merged cell does. */
    private static List<String> stacked(List<String> upper, List<String> lower) {
        List<String> joined = new ArrayList<>();
        String group = "";
        for (int column = 0; column < upper.size(); column++) {
            boolean continues = upper.get(column).isEmpty()
                    && column > 1
                    && !lower.get(column).isEmpty()
                    && !isDetail(lower.get(column));
            group = continues ? group : upper.get(column);
            joined.add((group + " " + lower.get(column)).strip());
        }
        return joined;
    }

    private static boolean areDistinct(List<String> names, List<CellKind> kinds) {
        List<String> ofValues = IntStream.range(1, Math.min(names.size(), kinds.size()))
                .filter(column -> kinds.get(column) == CellKind.NUMBER)
                .mapToObj(names::get)
                .toList();
        return !ofValues.contains("") && Set.copyOf(ofValues).size() == ofValues.size();
    }
}
