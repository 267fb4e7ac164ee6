package dev.poyraz.series.store;

import dev.poyraz.platform.Refusal;
import dev.poyraz.series.Channel;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Timing;
import dev.poyraz.series.UnitSeries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A series in its segments, from the description's first time to its last. */
public record StoredSeries(List<Segment> segments, SeriesDescription description) {
    /** A series that is one segment. */
    public static StoredSeries in(Path folder, SeriesDescription description) {
        return new StoredSeries(List.of(Segment.whole(folder, description)), description);
    }

    /** Loads one unit at a time, so that memory holds no more than the longest. */
    public void forEachUnit(List<Channel> channels, Consumer<UnitSeries> action) {
        load(channels, -1, action);
    }

    /** The unit at this place in the description. */
    public UnitSeries unit(int number, List<Channel> channels) {
        List<UnitSeries> found = new ArrayList<>();
        load(channels, number, found::add);
        return found.stream()
                .findFirst()
                .orElseThrow(() ->
                        Refusal.invalid(description.units().get(number).name() + " has no records in this time."));
    }

    private void load(List<Channel> channels, int only, Consumer<UnitSeries> action) {
        Timing timing = description.timing();
        new SegmentScan(
                        segments,
                        description.units(),
                        channels.stream().map(Channel::signal).distinct().toList(),
                        timing.dated() ? timing.first().getEpochSecond() : SegmentScan.EARLIEST,
                        timing.dated() ? timing.last().getEpochSecond() : SegmentScan.LATEST)
                .load(only, (int) (description.rows() / description.units().size()), action);
    }
}
