package dev.poyraz.dataset.feed;

import dev.poyraz.reading.mapping.Hold;
import dev.poyraz.reading.mapping.Question;
import org.jspecify.annotations.Nullable;

/** What came of reading a file. It is taken unless something holds it. */
public record Fate(@Nullable Hold hold, FileFacts facts) {
    public boolean taken() {
        return hold == null;
    }

    /** With answers to its question that hold for this file alone. */
    public Fate askedOf(String fileId) {
        Question question = hold == null ? null : hold.question();
        return question == null ? this : new Fate(new Hold(question.text(), question.ofFile(fileId)), facts);
    }
}
