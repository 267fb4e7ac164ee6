package dev.poyraz.dataset;

/** How far the reading of a data set has come. */
public enum DatasetStatus {
    READING("Reading"),
    READY("Ready"),
    FAILED("Failed");

    private final String label;

    DatasetStatus(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
