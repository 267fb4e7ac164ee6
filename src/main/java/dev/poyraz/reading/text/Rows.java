package dev.poyraz.reading.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns lines into rows, leaving out blank ones and joining those that a line break in a quoted cell has parted. */
final class Rows {
    /** A quote that stays open for longer is a stray, and must not swallow the rows below it. */
    private static final int MOST_LINES_IN_CELL = 6;

    private final Lines lines;
    private final Separator separator;
    private final Deque<Line> readAhead = new ArrayDeque<>();

    private record Line(long number, String text) {}

    Rows(Sheet sheet) {
        separator = sheet.separator();
        try {
            lines = new Lines(sheet.file(), sheet.charset());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Nullable
    Row next() {
        for (Line line = nextLine(); line != null; line = nextLine()) {
            String text = separator.endsInQuotes(line.text()) ? joined(line.text()) : line.text();
            if (!separator.isBlank(text)) {
                return new Row(line.number(), text, separator);
            }
        }
        return null;
    }

    private String joined(String first) {
        List<Line> taken = new ArrayList<>();
        StringBuilder text = new StringBuilder(first);
        while (taken.size() < MOST_LINES_IN_CELL) {
            Line line = nextLine();
            if (line == null) {
                break;
            }
            taken.add(line);
            if (!separator.endsInQuotes(text.append(' ').append(line.text()).toString())) {
                return text.toString();
            }
        }
        Collections.reverse(taken);
        taken.forEach(readAhead::addFirst);
        return first;
    }

    private @Nullable Line nextLine() {
        if (!readAhead.isEmpty()) {
            return readAhead.removeFirst();
        }
        try {
            String text = lines.next();
            return text == null ? null : new Line(lines.number(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
