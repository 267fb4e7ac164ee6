package dev.poyraz.reading.vocabulary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** The sections of {@code vocabulary.txt}, whose head explains them. */
final class VocabularyFile {
    private VocabularyFile() {}

    /** The entries of a section in order, each split at its first colon. An indented line continues the one before. */
    static List<Map.Entry<String, String>> section(String name) {
        String text;
        try (InputStream in = requireNonNull(VocabularyFile.class.getResourceAsStream("/vocabulary.txt"))) {
            text = new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.replaceAll("\\R +", " ")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .dropWhile(line -> !line.equals("[" + name + "]"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("["))
                .map(line -> line.split(":", 2))
                .map(parts -> Map.entry(parts[0].strip(), parts[1].strip()))
                .toList();
    }

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }
}
