package dev.poyraz.dataset;

import dev.poyraz.series.store.FileNumbers;
import org.jspecify.annotations.Nullable;

/**
 * What a version does to the one before it. It is carried out when that one has been read, so that it builds on how that ended.
 *
 * @param removed beside files that are added, these go only if those can be taken
 * @param remapped whether the version's mapping is its own, and not that of the last version that stands
 * @param restored the version whose files it has instead
 */
record Change(
        FileNumbers added,
        FileNumbers removed,
        boolean remapped,
        @Nullable Integer restored) {
    static final Change OF_MAPPING = new Change(FileNumbers.NONE, FileNumbers.NONE, true, null);

    static Change ofFiles(FileNumbers added, FileNumbers removed) {
        return new Change(added, removed, false, null);
    }

    static Change restoring(int version) {
        return new Change(FileNumbers.NONE, FileNumbers.NONE, true, version);
    }

    /** Whether the user has changed the mapping, and nothing else. */
    boolean corrects() {
        return remapped && restored == null;
    }

    /** In a transaction. */
    FileNumbers filesAfter(DatasetVersion previous) {
        return restored != null
                ? DatasetVersion.of(previous.datasetId, restored)
                        .orElseThrow()
                        .contents()
                        .files()
                : previous.contents().files().plus(added).minus(removed);
    }
}
