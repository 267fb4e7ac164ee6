package dev.poyraz.dataset.read;

import java.util.List;
import java.util.stream.Collectors;

/** The cells of one line, without surrounding spaces. Lines count from 1. */
public record Row(long line, List<String> cells) {
    private static final int LONGEST_QUOTATION = 40;

    /** A cell's text for a message: in quotes, and cut if it is long. */
    public static String quoted(String cell) {
        return "\"" + (cell.length() > LONGEST_QUOTATION ? cell.substring(0, LONGEST_QUOTATION) + "…" : cell) + "\"";
    }

    /** Empty beyond the end of the row. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The row as a line of prose. */
    public String text() {
        return cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    }
}
