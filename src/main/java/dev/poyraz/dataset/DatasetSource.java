package dev.poyraz.dataset;

import org.jspecify.annotations.Nullable;

/** The data sets that a computation may use. */
public interface DatasetSource {
    /**
     * A ready data set of this kind, or a refusal.
     *
     * @param field the parameter that holds the id, for the refusal to point at
     */
    DatasetState open(String field, @Nullable String id, DatasetKind kind);
}
