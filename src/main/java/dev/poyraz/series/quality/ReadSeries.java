package dev.poyraz.series.quality;

import dev.poyraz.series.Resolution;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.store.Segment;
import dev.poyraz.series.store.StoredSeries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A series that has just been written to a scratch folder as one segment, with its figures. */
public record ReadSeries(Segment segment, SeriesDescription description, SeriesProfile profile) {
    public StoredSeries series() {
        return new StoredSeries(List.of(segment), description);
    }

    /** A plain table has none. */
    public @Nullable Quality quality() {
        return description.timing().resolution() == Resolution.UNTIMED ? null : profile.quality(description);
    }
}
