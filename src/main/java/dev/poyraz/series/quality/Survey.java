package dev.poyraz.series.quality;

import dev.poyraz.series.TimeSpan;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import dev.poyraz.series.store.Overlaps;
import dev.poyraz.series.store.Segment;
import dev.poyraz.series.store.SegmentScan;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Works out figures from stored segments.
 *
 * @param segmentsIn those that have records in a time
 */
public record Survey(Function<TimeSpan, List<Segment>> segmentsIn, List<Unit> units, SeriesProfile.Terms terms) {
    /** Of one unit in memory. */
    private static final long VALUES_AT_ONCE = 8_000_000;

    /** A series of fewer values is quicker to go through than to think about. */
    private static final long FEW_VALUES = 1_000_000;

    /** Of all records, which lie in this span. */
    public SeriesProfile whole(TimeSpan span) {
        SeriesProfile profile = new SeriesProfile(terms);
        forEachWindow(
                span,
                window -> scan(
                        window.widened(Flags.REACH_SECONDS),
                        Overlaps.uncounted(),
                        slice -> profile.addOfWhole(slice, window.first(), window.last() + 1)));
        return profile;
    }

    /**
     * Brings a profile up to date after records have come or gone. All are gone through again each time that their number has
     * doubled, since the limit for spikes rests on all of a turbine's records.
     */
    public SeriesProfile updated(SeriesProfile profile, List<TimeSpan> changed, TimeSpan span) {
        if (!profile.terms.equals(terms)
                || (!changed.isEmpty() && profile.rows() * terms.signals().size() < FEW_VALUES)) {
            return whole(span);
        }
        for (TimeSpan stale : blocksRound(changed)) {
            profile.blocks.subMap(stale.first(), true, stale.last(), true).clear();
            forEachWindow(
                    stale,
                    window -> scan(
                            window.widened(Flags.REACH_SECONDS),
                            Overlaps.uncounted(),
                            slice -> profile.addOfPart(slice, window.first(), window.last() + 1)));
        }
        return profile.rows() > 2 * profile.rowsOfNorms ? whole(span) : profile;
    }

    /** Counts the records in a time that several files have. */
    public void count(Overlaps overlaps, TimeSpan span) {
        forEachWindow(span, window -> scan(window, overlaps, slice -> {}));
    }

    /** A change may end or lengthen a stuck sensor's run in the next block. */
    private Collection<TimeSpan> blocksRound(List<TimeSpan> changed) {
        Deque<TimeSpan> stale = new ArrayDeque<>();
        changed.stream()
                .map(span -> span.widened(Flags.REACH_SECONDS))
                .map(span -> new TimeSpan(
                        CalendarBlock.around(span.first(), terms.resolution()).start(),
                        CalendarBlock.around(span.last(), terms.resolution()).end() - 1))
                .sorted(Comparator.comparingLong(TimeSpan::first))
                .forEach(span -> stale.add(
                        !stale.isEmpty() && stale.getLast().meets(span.widened(1))
                                ? stale.removeLast().joined(span)
                                : span));
        return stale;
    }

    private void forEachWindow(TimeSpan span, Consumer<TimeSpan> action) {
        long length =
                Math.max(Flags.REACH_SECONDS, VALUES_AT_ONCE / terms.signals().size() * terms.stepSeconds());
        for (long from = span.first(); from <= span.last(); from += length) {
            action.accept(new TimeSpan(from, Math.min(span.last(), from + length - 1)));
        }
    }

    private void scan(TimeSpan span, Overlaps overlaps, Consumer<UnitSeries> action) {
        new SegmentScan(segmentsIn.apply(span), units, terms.signals(), span.first(), span.last())
                .survey(overlaps, action);
    }
}
