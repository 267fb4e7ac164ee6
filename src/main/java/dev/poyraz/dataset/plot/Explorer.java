package dev.poyraz.dataset.plot;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.report.Chart;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Columns;
import dev.poyraz.series.ExcludedTime;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import dev.poyraz.series.quality.Flags;
import dev.poyraz.series.store.StoredSeries;
import dev.poyraz.web.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Some units and channels of a series, as a user has picked them.
 *
 * @param cut whether more were picked than can be told apart
 */
public record Explorer(StoredSeries series, List<Integer> shownUnits, List<Channel> shownChannels, boolean cut) {
    /** As many as there are colours that all readers can tell apart. */
    private static final int MOST_UNITS = 6;

    private static final int MOST_CHANNELS = 4;

    /** Unknown numbers are passed over. Without any, it shows the first unit, and the channel that matters most. */
    public static Optional<Explorer> of(StoredSeries series, List<Integer> units, List<Integer> columns) {
        SeriesDescription description = series.description();
        List<Integer> known =
                units.stream().filter(unit -> unit < description.units().size()).toList();
        List<Channel> picked = plottable(description).stream()
                .filter(channel -> columns.contains(channel.column()))
                .toList();
        List<Channel> channels = picked.isEmpty()
                ? Stream.concat(highestFirst(description, Quantity.WIND_SPEED), plottable(description).stream())
                        .limit(1)
                        .toList()
                : picked.stream().limit(MOST_CHANNELS).toList();
        return channels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Explorer(
                        series,
                        known.isEmpty()
                                ? List.of(0)
                                : known.stream().limit(MOST_UNITS).toList(),
                        channels,
                        known.size() > MOST_UNITS || picked.size() > MOST_CHANNELS));
    }

    public List<Unit> units() {
        return series.description().units();
    }

    public List<Channel> channels() {
        return plottable(series.description());
    }

    public boolean dated() {
        return series.description().timing().dated();
    }

    public boolean showsUnit(int number) {
        return shownUnits.contains(number);
    }

    public boolean shows(Channel channel) {
        return shownChannels.contains(channel);
    }

    /** What the picks say in an address. */
    public String query() {
        return Stream.concat(
                        shownUnits.stream().map(unit -> "unit=" + unit),
                        shownChannels.stream().map(channel -> "column=" + channel.column()))
                .collect(Collectors.joining("&"));
    }

    /** The form that excludes a period, knowing what is shown. */
    public Form exclusionForm() {
        return new Form()
                .withAll("unit", shownUnits.stream().map(String::valueOf).toList())
                .withAll(
                        "column",
                        shownChannels.stream()
                                .map(channel -> String.valueOf(channel.column()))
                                .toList())
                .withAll(
                        "shownUnit",
                        units().size() == 1
                                ? List.of()
                                : shownUnits.stream()
                                        .map(unit -> units().get(unit).name())
                                        .toList())
                .withAll(
                        "shownColumn", shownChannels.stream().map(Columns::name).toList());
    }

    /** The one that the other charts are of. */
    public Unit leadingUnit() {
        return units().get(shownUnits.get(0));
    }

    public Timeline timeline() {
        return timeline(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** With full detail between two times, in milliseconds since 1970. */
    public Timeline timeline(long fromMillis, long toMillis) {
        return new Overlay(series, shownUnits, shownChannels).detailedBetween(fromMillis / 1000, toMillis / 1000);
    }

    /**
     * The first channel of the first unit as a histogram, then a rose and power against speed where the series allows them. They
     * show what analyses get, and so nothing that is excluded.
     */
    public List<Chart> charts() {
        SeriesDescription description = series.description();
        Channel channel = shownChannels.get(0);
        Optional<Channel> speed = shown(Quantity.WIND_SPEED)
                .or(() -> highestFirst(description, Quantity.WIND_SPEED).findFirst());
        Optional<Channel> direction = shown(Quantity.WIND_DIRECTION)
                .or(() -> description.means(Quantity.WIND_DIRECTION).stream()
                        .min(Comparator.comparingDouble(each -> Math.abs(
                                height(each) - speed.map(Explorer::height).orElse(0.0)))));
        Optional<Channel> power = shown(Quantity.POWER)
                .or(() -> description.means(Quantity.POWER).stream().findFirst());
        List<Channel> needed = Stream.of(Optional.of(channel), speed, direction, power)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        UnitSeries records = new ExcludedTime(description)
                .takenOutOf(
                        series.withExcluded().unit(shownUnits.get(0), needed),
                        needed.stream().map(Channel::signal).toList())
                .orElse(null);
        if (records == null) {
            return List.of();
        }
        Function<Channel, double[]> usable = each -> Flags.screened(records, each, description);

        List<Chart> charts = new ArrayList<>();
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

    private Optional<Channel> shown(Quantity quantity) {
        return shownChannels.stream()
                .filter(channel -> channel.signal().isMeanOf(quantity))
                .findFirst();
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
