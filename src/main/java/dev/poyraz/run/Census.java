package dev.poyraz.run;

import dev.poyraz.series.Channel;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import dev.poyraz.series.store.StoredSeries;
import java.time.Instant;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Counts what a period and the exclusions leave of a series, since analyses choose their channels by those counts. */
final class Census {
    /** Bounds the memory that a wide file takes. */
    private static final int CHANNELS_AT_ONCE = 16;

    private final SeriesDescription whole;
    private final Map<Channel, DoubleSummaryStatistics> figures = new HashMap<>();
    private final BitSet units = new BitSet();
    private long rows;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;

    /** Columns of no known quantity are not read: analyses take those by name alone. */
    Census(StoredSeries series) {
        whole = series.description();
        List<Channel> known = whole.channels().stream()
                .filter(channel -> channel.count() > 0 && channel.signal().quantity() != Quantity.OTHER)
                .toList();
        int done = 0;
        do {
            List<Channel> some = known.subList(done, Math.min(known.size(), done + CHANNELS_AT_ONCE));
            series.forEachUnit(some, records -> add(records, some));
            done += CHANNELS_AT_ONCE;
        } while (done < known.size() && rows > 0);
    }

    long rows() {
        return rows;
    }

    /** The names of the sites or turbines that have no record left. */
    List<String> absent() {
        return IntStream.range(0, whole.units().size())
                .filter(number -> !units.get(number))
                .mapToObj(whole.units()::get)
                .map(Unit::name)
                .toList();
    }

    /** Only where there are records. */
    SeriesDescription description() {
        return whole.between(Instant.ofEpochSecond(first), Instant.ofEpochSecond(last))
                .holding(rows, whole.channels().stream().map(this::counted).toList());
    }

    private void add(UnitSeries records, List<Channel> channels) {
        if (!units.get(records.number())) {
            units.set(records.number());
            rows += records.size();
            first = Math.min(first, records.epochSeconds()[0]);
            last = Math.max(last, records.epochSeconds()[records.size() - 1]);
        }
        for (Channel channel : channels) {
            DoubleSummaryStatistics sums = figures.computeIfAbsent(channel, any -> new DoubleSummaryStatistics());
            for (double value : records.values(channel.signal())) {
                if (Double.isFinite(value)) {
                    sums.accept(value);
                }
            }
        }
    }

    /** A figure that was not worked out is null rather than that of the whole. */
    private Channel counted(Channel channel) {
        DoubleSummaryStatistics sums = figures.get(channel);
        if (sums == null || sums.getCount() == 0) {
            long count = sums == null ? Math.min(rows, channel.count()) : 0;
            return new Channel(channel.column(), channel.signal(), count, null, null, null, channel.labels());
        }
        return new Channel(
                channel.column(),
                channel.signal(),
                sums.getCount(),
                channel.signal().quantity().isBearing() ? null : sums.getAverage(),
                sums.getMin(),
                sums.getMax(),
                channel.labels());
    }
}
