package dev.poyraz.series;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /** Of a dated series from a time on. Its number of rows is an estimate, and its channels' figures stay those of the whole. */
    public SeriesDescription since(Instant from) {
        double share = (double) Duration.between(from, timing.last())
                        .plusSeconds(timing.stepSeconds())
                        .toSeconds()
                / Duration.between(timing.first(), timing.last())
                        .plusSeconds(timing.stepSeconds())
                        .toSeconds();
        return new SeriesDescription(
                Math.max(1, (long) (share * rows)),
                new Timing(timing.resolution(), timing.stepSeconds(), from, timing.last(), timing.clock()),
                units,
                channels,
                credit,
                modelled,
                rulesOff,
                exclusions,
                checksum);
    }
}
