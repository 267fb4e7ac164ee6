package dev.poyraz.dataset;

import dev.poyraz.reading.mapping.Hold;
import org.jspecify.annotations.Nullable;

/** How far the reading of a data set, or of one of its files, has come. */
public enum DatasetStatus {
    READING("Reading", "is still being read"),
    NEEDS_INPUT("Needs an answer", "needs an answer first"),
    READY("Ready", "is ready"),
    FAILED("Failed", "could not be read");

    private final String label;
    private final String excuse;

    DatasetStatus(String label, String excuse) {
        this.label = label;
        this.excuse = excuse;
    }

    static DatasetStatus of(@Nullable Hold hold) {
        return hold == null ? READY : hold.question() == null ? FAILED : NEEDS_INPUT;
    }

    public String label() {
        return label;
    }

    /** The end of a sentence that starts with the data set's name. */
    public String excuse() {
        return excuse;
    }
}
