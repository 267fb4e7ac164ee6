package dev.poyraz.series;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a stored series but its values.
 *
 * @param units in the order of their numbers in the Parquet file
 * @param credit whom reports must name as the source; may be empty
 * @param modelled whether the values come from a weather model and not from instruments
 * @param checksum changes with any time or value; null in format 1
 */
public record SeriesDescription(
        long rows,
        Timing timing,
        List<Unit> units,
        List<Channel> channels,
        String credit,
        boolean modelled,
        Set<QualityRule> rulesOff,
        List<Exclusion> exclusions,
        @Nullable Long checksum) {

    /** Format 1 has no exclusions. */
    public SeriesDescription {
        exclusions = requireNonNullElse(exclusions, List.of());
    }

    public SeriesDescription excluding(List<Exclusion> periods) {
        return new SeriesDescription(rows, timing, units, channels, credit, modelled, rulesOff, periods, checksum);
    }

    /** The channels that hold interval means of a quantity and have any values. */
    public List<Channel> means(Quantity quantity) {
        return channels.stream()
                .filter(channel -> channel.signal().isMeanOf(quantity) && channel.count() > 0)
                .toList();
    }

    /** The channel of a quantity's means that has most values. */
    public Optional<Channel> fullest(Quantity quantity) {
        return means(quantity).stream().max(Comparator.comparingLong(Channel::count));
    }

    /** The share of the time from the first record to the last, over all units, in which a channel has a value. */
    public double coverage(Channel channel) {
        return Math.min(1, channel.count() / (timing.recordsWithoutGaps() * (double) units.size()));
    }

    /** The turbines, sites and columns that an exclusion names and this series does not have. */
    public List<String> unknownNamesIn(Exclusion exclusion) {
        return Stream.concat(
                        Stream.ofNullable(exclusion.units())
                                .flatMap(List::stream)
                                .filter(name -> units.stream().map(Unit::name).noneMatch(name::equals)),
                        Stream.ofNullable(exclusion.columns())
                                .flatMap(List::stream)
                                .filter(name ->
                                        channels.stream().map(Columns::name).noneMatch(name::equals)))
                .toList();
    }

    /** Of the records that start from one time to another. Its counts stay those of the whole until it is {@link #holding} others. */
    public SeriesDescription between(Instant first, Instant last) {
        Timing part = new Timing(timing.resolution(), timing.stepSeconds(), first, last, timing.clock());
        return new SeriesDescription(rows, part, units, channels, credit, modelled, rulesOff, exclusions, checksum);
    }

    public SeriesDescription holding(long records, List<Channel> counted) {
        return new SeriesDescription(records, timing, units, counted, credit, modelled, rulesOff, exclusions, checksum);
    }
}
