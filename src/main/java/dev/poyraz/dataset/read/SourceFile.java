package dev.poyraz.dataset.read;

import dev.poyraz.platform.Refusal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A file to read, with the name that its user knows it by. */
public record SourceFile(String name, Path path) {
    /** A refusal that names this file. The complaint continues the sentence. */
    public Refusal refusal(String complaint) {
        return Refusal.invalid("\"" + name + "\" " + complaint);
    }

    public long size() {
        return path.toFile().length();
    }

    /** The name without its endings, split at spaces and underscores. */
    public List<String> nameWords() {
        return Arrays.stream(
                        name.replaceFirst("(?<=.)(\\.[A-Za-z]{2,4}){1,2}$", "").split("[\\s_]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
