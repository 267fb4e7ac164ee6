package dev.poyraz.series.quality;

import dev.poyraz.series.Channel;
import dev.poyraz.series.QualityRule;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Timing;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import java.time.Instant;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Sums up a series as its slices go by on their way to the store. */
public final class SeriesProfile implements Consumer<UnitSeries> {
    private final List<ChannelSums> sums;
    private final Resolution resolution;
    private final long stepSeconds;
    private final boolean modelled;
    private final Set<QualityRule> rulesOff;
    private final Quantity leading;
    private final CoverageCount coverage = new CoverageCount();
    private final Map<QualityRule, Long> flaggedRecords = new EnumMap<>(QualityRule.class);
    private long rows;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private int previousUnit = -1;
    private long previousTime;
    private long gaps;
    private long missingRecords;
    private long longestGapSeconds;

    /** Coverage is that of the first of {@code mattering} that the series has, or else of any value. */
    public SeriesProfile(
            List<Signal> signals,
            Resolution resolution,
            long stepSeconds,
            boolean modelled,
            Set<QualityRule> rulesOff,
            List<Quantity> mattering) {
        this.sums = signals.stream().map(ChannelSums::new).toList();
        this.resolution = resolution;
        this.stepSeconds = stepSeconds;
        this.modelled = modelled;
        this.rulesOff = rulesOff;
        this.leading = mattering.stream()
                .filter(quantity -> signals.stream().anyMatch(signal -> signal.isMeanOf(quantity)))
                .findFirst()
                .orElse(Quantity.OTHER);
    }

    @Override
    public void accept(UnitSeries slice) {
        BitSet filled = new BitSet();
        BitSet outOfRange = new BitSet();
        BitSet stuck = new BitSet();
        BitSet usable = new BitSet();
        for (ChannelSums channel : sums) {
            double[] values = slice.values(channel.signal);
            channel.add(values, filled);
            Flags flags = Flags.of(slice, channel.signal, resolution, modelled);
            channel.outOfRange += flags.outOfRange().cardinality();
            channel.stuck += flags.stuck().cardinality();
            outOfRange.or(flags.outOfRange());
            stuck.or(flags.stuck());
            if (leading == Quantity.OTHER || channel.signal.isMeanOf(leading)) {
                BitSet removed = flags.removed(rulesOff);
                IntStream.range(0, values.length)
                        .filter(row -> !Double.isNaN(values[row]) && !removed.get(row))
                        .forEach(usable::set);
            }
        }
        flaggedRecords.merge(QualityRule.FILL, (long) filled.cardinality(), Long::sum);
        flaggedRecords.merge(QualityRule.RANGE, (long) outOfRange.cardinality(), Long::sum);
        flaggedRecords.merge(QualityRule.STUCK, (long) stuck.cardinality(), Long::sum);
        coverage.add(slice, usable);
        addTimes(slice);
    }

    private void addTimes(UnitSeries slice) {
        long[] times = slice.epochSeconds();
        long previous = slice.number() == previousUnit ? previousTime : times[0];
        for (long time : times) {
            if (2 * (time - previous) > 3 * stepSeconds) {
                gaps++;
                missingRecords += Math.round((double) (time - previous) / stepSeconds) - 1;
                longestGapSeconds = Math.max(longestGapSeconds, time - previous - stepSeconds);
            }
            previous = time;
        }
        previousUnit = slice.number();
        previousTime = previous;
        rows += times.length;
        first = Math.min(first, times[0]);
        last = Math.max(last, previous);
    }

    public SeriesDescription description(
            List<Unit> units, String clock, String credit, Map<Signal, List<String>> labels) {
        List<Channel> channels = IntStream.range(0, sums.size())
                .mapToObj(column ->
                        sums.get(column).channel(column, labels.getOrDefault(sums.get(column).signal, List.of())))
                .toList();
        Timing timing =
                new Timing(resolution, stepSeconds, Instant.ofEpochSecond(first), Instant.ofEpochSecond(last), clock);
        return new SeriesDescription(rows, timing, units, channels, credit, modelled, rulesOff, List.of(), null);
    }

    public Quality quality(Timing timing) {
        return new Quality(
                flaggedRecords.entrySet().stream()
                        .map(rule -> new Quality.RuleCount(
                                rule.getKey(), !rulesOff.contains(rule.getKey()), rule.getValue()))
                        .toList(),
                sums.stream()
                        .filter(channel -> channel.fills + channel.outOfRange + channel.stuck > 0)
                        .map(channel -> new Quality.SignalCount(
                                channel.signal.name(), channel.fills, channel.outOfRange, channel.stuck))
                        .toList(),
                new Quality.Gaps(gaps, missingRecords, longestGapSeconds),
                coverage.finish(
                        leading == Quantity.OTHER ? "data" : leading.label().toLowerCase(Locale.ROOT), timing));
    }
}
