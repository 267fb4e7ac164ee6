package dev.poyraz.dataset.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.regex.Pattern;

/** The sign before a number's decimals. The other sign may then group thousands, as may a space or an apostrophe. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern form;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        this.form = Pattern.compile(
                "[+\\-−]?([1-9]\\d{0,2}([%2$s '’\u00A0\u202F]\\d{3})+([%1$s]\\d*)?|(\\d+[%1$s]?\\d*|[%1$s]\\d+)([eE][+-]?\\d+)?)"
                        .formatted(mark, thousands));
    }

    /** Whether the cell is a number with either mark. */
    public static boolean isNumber(String cell) {
        return POINT.reads(cell) || COMMA.reads(cell);
    }

    public boolean reads(String cell) {
        return !Double.isNaN(parse(cell));
    }

    /** The finite number in a cell, or NaN. */
    public double parse(String cell) {
        if (isPlain(cell)) {
            return JavaDoubleParser.parseDouble(cell.replace(mark, '.'));
        }
        if (cell.isEmpty() || cell.length() > 60 || !form.matcher(cell).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == mark || c == '−') {
                plain.append(c == mark ? '.' : '-');
            } else if (Character.isLetterOrDigit(c) || c == '-') {
                plain.append(c);
            }
        }
        double value = JavaDoubleParser.parseDouble(plain);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Digits with at most a minus and one mark: nearly every cell, and worth sparing the pattern. */
    private boolean isPlain(String cell) {
        int digits = 0;
        int marks = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != mark || ++marks > 1) {
                return false;
            }
        }
        return digits > 0 && digits < 60;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
