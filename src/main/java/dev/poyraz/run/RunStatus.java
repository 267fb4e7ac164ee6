package dev.poyraz.run;

import java.util.Set;

/** Where a run stands. */
public enum RunStatus {
    QUEUED("Queued"),
    RUNNING("Running"),
    SUCCEEDED("Finished"),
    FAILED("Failed"),
    CANCELLED("Cancelled");

    private final String label;

    RunStatus(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean active() {
        return this == QUEUED || this == RUNNING;
    }

    /** The table of legal changes: the states from which a run may enter this one. */
    Set<RunStatus> predecessors() {
        return switch (this) {
            case RUNNING -> Set.of(QUEUED);
            case QUEUED, SUCCEEDED, FAILED -> Set.of(RUNNING);
            case CANCELLED -> Set.of(QUEUED, RUNNING);
        };
    }
}
