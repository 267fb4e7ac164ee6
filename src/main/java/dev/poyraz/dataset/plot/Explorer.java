package dev.poyraz.dataset.plot;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.report.Chart;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import dev.poyraz.series.quality.Flags;
import dev.poyraz.series.store.StoredSeries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One unit and one channel of a series, as a user has picked them. */
public record Explorer(StoredSeries series, int unit, Channel channel) {
    /** What is null or unknown falls back to the first unit, and to the channel that matters most. */
    public static Optional<Explorer> of(StoredSeries series, @Nullable Integer unit, @Nullable Integer column) {
        SeriesDescription description = series.description();
        int number = unit != null && unit >= 0 && unit < description.units().size() ? unit : 0;
        return Stream.of(
                        plottable(description).stream().filter(channel -> Objects.equals(column, channel.column())),
                        highestFirst(description, Quantity.WIND_SPEED),
                        plottable(description).stream())
                .flatMap(channels -> channels)
                .findFirst()
                .map(channel -> new Explorer(series, number, channel));
    }

    public List<Unit> units() {
        return series.description().units();
    }

    public List<Channel> channels() {
        return plottable(series.description());
    }

    /** The channel over time and as a histogram, then a rose and power against speed where the series allows them. */
    public List<Chart> charts() {
        SeriesDescription description = series.description();
        Optional<Channel> speed = channel.signal().isMeanOf(Quantity.WIND_SPEED)
                ? Optional.of(channel)
                : highestFirst(description, Quantity.WIND_SPEED).findFirst();
        Optional<Channel> direction = channel.signal().isMeanOf(Quantity.WIND_DIRECTION)
                ? Optional.of(channel)
                : description.means(Quantity.WIND_DIRECTION).stream()
                        .min(Comparator.comparingDouble(each -> Math.abs(
                                height(each) - speed.map(Explorer::height).orElse(0.0))));
        Optional<Channel> power = description.means(Quantity.POWER).stream().findFirst();
        UnitSeries records = series.unit(
                unit,
                Stream.of(Optional.of(channel), speed, direction, power)
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList());
        Function<Channel, double[]> usable = each -> Flags.screened(records, each, description);

        List<Chart> charts = new ArrayList<>();
        if (description.timing().dated()) {
            charts.add(Trace.of(records, channel, description, Long.MIN_VALUE, Long.MAX_VALUE));
        }
        Distributions.histogram(channel.signal(), usable.apply(channel)).ifPresent(charts::add);
        if (speed.isPresent() && direction.isPresent() && description.timing().resolution() == Resolution.SUB_DAILY) {
            Distributions.rose(direction.get().signal(), usable.apply(direction.get()), usable.apply(speed.get()))
                    .ifPresent(charts::add);
        }
        if (speed.isPresent() && power.isPresent()) {
            charts.add(Distributions.powerAgainstSpeed(usable.apply(speed.get()), usable.apply(power.get())));
        }
        return charts;
    }

    /** The time series with full detail between two times, in milliseconds since 1970. */
    public Chart trace(long fromMillis, long toMillis) {
        return Trace.of(
                series.unit(unit, List.of(channel)), channel, series.description(), fromMillis / 1000, toMillis / 1000);
    }

    private static List<Channel> plottable(SeriesDescription description) {
        return description.channels().stream()
                .filter(channel -> channel.count() > 0 && channel.labels().isEmpty())
                .toList();
    }

    /** A sensor that is nearly always silent would make a poor first picture. */
    private static Stream<Channel> highestFirst(SeriesDescription description, Quantity quantity) {
        long most = description.means(quantity).stream()
                .mapToLong(Channel::count)
                .max()
                .orElse(0);
        return description.means(quantity).stream()
                .filter(channel -> 2 * channel.count() >= most)
                .sorted(Comparator.comparingDouble(Explorer::height).reversed());
    }

    private static double height(Channel channel) {
        return requireNonNullElse(channel.signal().heightM(), 0.0);
    }
}
