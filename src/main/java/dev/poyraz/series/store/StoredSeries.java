package dev.poyraz.series.store;

import dev.poyraz.platform.Refusal;
import dev.poyraz.series.Channel;
import dev.poyraz.series.ExcludedTime;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Timing;
import dev.poyraz.series.UnitSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A series in its segments, from the description's first time to its last, and without what it excludes. */
public record StoredSeries(List<Segment> segments, SeriesDescription description) {
    /** For showing the excluded records too. Analyses must not use it. */
    public StoredSeries withExcluded() {
        return new StoredSeries(segments, description.excluding(List.of()));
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
                .orElseThrow(() -> Refusal.invalid(
                        description.units().get(number).name() + " has no records in this time, or all are excluded."));
    }

    private void load(List<Channel> channels, int only, Consumer<UnitSeries> action) {
        Timing timing = description.timing();
        List<Signal> signals = channels.stream().map(Channel::signal).distinct().toList();
        ExcludedTime excluded = new ExcludedTime(description);
        new SegmentScan(
                        segments,
                        description.units(),
                        signals,
                        timing.dated() ? timing.first().getEpochSecond() : SegmentScan.EARLIEST,
                        timing.dated() ? timing.last().getEpochSecond() : SegmentScan.LATEST)
                .load(
                        only,
                        (int) (description.rows() / description.units().size()),
                        records -> excluded.takenOutOf(records, signals).ifPresent(action));
    }
}
