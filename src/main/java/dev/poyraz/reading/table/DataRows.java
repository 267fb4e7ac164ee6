package dev.poyraz.reading.table;

import dev.poyraz.reading.text.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a table's data begin among the first rows of a file, and what kind of cell each column has.
 *
 * @param start an index into those rows
 */
record DataRows(int start, List<CellKind> kinds) {
    /** A run of so many rows with values is the data, and no list of settings above it. */
    private static final int CONVINCING_ROWS = 100;

    static Optional<DataRows> in(List<Row> rows) {
        List<List<CellKind>> seen = new ArrayList<>();
        List<List<CellKind>> best = List.of();
        List<List<CellKind>> run = new ArrayList<>();
        long bestValues = 0;
        long values = 0;
        for (int index = 0; index < rows.size() && best.size() < CONVINCING_ROWS; index++) {
            Row row = rows.get(index);
            List<CellKind> kinds = row.isComment()
                    ? List.of()
                    : row.cells().stream().map(CellKind::of).toList();
            seen.add(kinds);
            if (kinds.stream().anyMatch(CellKind::isValue)) {
                run.add(kinds);
                values += kinds.stream().filter(CellKind::isValue).count();
                best = values >= bestValues ? run : best;
                bestValues = Math.max(values, bestValues);
            } else if (kinds.contains(CellKind.TEXT)) {
                run = new ArrayList<>();
                values = 0;
            }
        }
        List<CellKind> kinds = commonest(best);
        return IntStream.range(0, seen.size())
                .filter(index -> startsData(seen, index, kinds))
                .mapToObj(index -> new DataRows(withEmptyRecordsAbove(seen, index, kinds), kinds))
                .findFirst();
    }

    /** Values win a tie with text, which may be the heading above a lone row. */
    private static List<CellKind> commonest(List<List<CellKind>> rows) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, width)
                .mapToObj(column -> rows.stream()
                        .map(row -> at(row, column))
                        .filter(kind -> kind != CellKind.EMPTY)
                        .collect(Collectors.groupingBy(kind -> kind, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.<CellKind, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                        .map(Map.Entry::getKey)
                        .orElse(CellKind.EMPTY))
                .toList();
    }

    /** Without times to go by, one row that fits may be chance, so the next must fit too. */
    private static boolean startsData(List<List<CellKind>> rows, int index, List<CellKind> kinds) {
        if (!fits(rows.get(index), kinds)) {
            return false;
        }
        boolean headed = index > 0
                && rows.get(index - 1).stream()
                                .filter(kind -> kind == CellKind.TEXT)
                                .count()
                        >= kinds.stream().filter(CellKind::isValue).count();
        return kinds.contains(CellKind.TIME)
                || index == rows.size() - 1
                || fits(rows.get(index + 1), kinds)
                || (headed && rows.get(index).size() == kinds.size());
    }

    private static boolean fits(List<CellKind> row, List<CellKind> kinds) {
        int numeric = Collections.frequency(kinds, CellKind.NUMBER);
        long numbers = IntStream.range(0, kinds.size())
                .filter(column -> kinds.get(column) == CellKind.NUMBER && at(row, column) == CellKind.NUMBER)
                .count();
        long texts = IntStream.range(0, kinds.size())
                .filter(column -> kinds.get(column) == CellKind.NUMBER && at(row, column) == CellKind.TEXT)
                .count();
        if (kinds.contains(CellKind.TIME)) {
            return hasTime(row, kinds) && (numbers > 0 || numeric == 0);
        }
        return numbers > 0
                && 2 * numbers >= numeric
                && 5 * texts <= numeric
                && (kinds.get(0) != CellKind.NUMBER || at(row, 0) != CellKind.TEXT);
    }

    private static int withEmptyRecordsAbove(List<List<CellKind>> rows, int index, List<CellKind> kinds) {
        int start = index;
        while (start > 0 && kinds.contains(CellKind.TIME) && hasTime(rows.get(start - 1), kinds)) {
            start--;
        }
        return start;
    }

    private static boolean hasTime(List<CellKind> row, List<CellKind> kinds) {
        return at(row, kinds.indexOf(CellKind.TIME)) == CellKind.TIME;
    }

    private static CellKind at(List<CellKind> row, int column) {
        return column < row.size() ? row.get(column) : CellKind.EMPTY;
    }
}
