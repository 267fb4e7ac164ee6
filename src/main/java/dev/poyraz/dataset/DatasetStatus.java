package dev.poyraz.dataset;

/** How far the reading of a data set has come. */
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

    public String label() {
        return label;
    }

    /** The end of a sentence that starts with the data set's name. */
    public String excuse() {
        return excuse;
    }
}
