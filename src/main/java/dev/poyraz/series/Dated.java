package dev.poyraz.series;

import org.jspecify.annotations.Nullable;

/**
 * The parameters of an analysis whose {@code datasetId} may be a series with dates. The analysis need do nothing with the two days:
 * it is handed only the records between them.
 */
public interface Dated {
    String FROM = "The first day to use; the first record by default";
    String TO = "The last day to use, which is included; the last record by default";

    @Nullable
    String from();

    @Nullable
    String to();
}
