package dev.poyraz.series.quality;

import dev.poyraz.series.store.StoredSeries;
import org.jspecify.annotations.Nullable;

/** A series that has just been written to a scratch folder, with its quality. A plain table has none. */
public record ReadSeries(StoredSeries series, @Nullable Quality quality) {}
