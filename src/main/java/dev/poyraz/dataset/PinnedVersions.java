package dev.poyraz.dataset;

import java.time.Instant;

/** Knows who may still need an earlier version of a data set. */
public interface PinnedVersions {
    /** Whether any work that took a version of it before a time has yet to end. */
    boolean arePinned(Dataset dataset, Instant before);
}
