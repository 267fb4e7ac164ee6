package dev.poyraz.reading.text;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text, numbered as an editor shows them. A line ends at LF, at CR, or at any run of CRs before an LF,
 * which a file gets by being saved twice on Windows.
 */
final class Lines implements Closeable {
    private final SourceFile file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private long number;
    private int emptyLinesBehind;

    Lines(SourceFile file, Charset charset) throws IOException {
        this.file = file;
        this.reader = TextEncoding.open(file, charset);
    }

    /** The number of the line that {@link #next} returned last. */
    long number() {
        return number;
    }

    @Nullable
    String next() throws IOException {
        if (!fill()) {
            return null;
        }
        number += 1 + emptyLinesBehind;
        String line = "";
        do {
            int start = position;
            position = lineEnd(buffer, start, limit);
            String piece = new String(buffer, start, position - start);
            line = line.isEmpty() ? piece : line + piece;
            if (line.length() > Limits.LINE_CHARACTERS) {
                throw file.refusal("has more than " + Digits.counted(Limits.LINE_CHARACTERS, "character") + " on line "
                        + number + ", so it is not a table.");
            }
        } while (position == limit && fill());
        skipLineEnd();
        return line;
    }

    private static int lineEnd(char[] text, int from, int to) {
        int at = from;
        while (at < to && (text[at] > '\r' || (text[at] != '\n' && text[at] != '\r'))) {
            at++;
        }
        return at;
    }

    private void skipLineEnd() throws IOException {
        int returns = 0;
        while (fill() && buffer[position] == '\r') {
            position++;
            returns++;
        }
        boolean feed = fill() && buffer[position] == '\n';
        position += feed ? 1 : 0;
        emptyLinesBehind = feed ? 0 : Math.max(0, returns - 1);
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return limit > 0;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
