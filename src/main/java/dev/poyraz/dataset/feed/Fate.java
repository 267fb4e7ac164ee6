package dev.poyraz.dataset.feed;

import dev.poyraz.reading.mapping.Hold;
import org.jspecify.annotations.Nullable;

/** What came of reading a file. It is taken unless something holds it. */
public record Fate(@Nullable Hold hold, FileFacts facts) {
    public boolean taken() {
        return hold == null;
    }
}
