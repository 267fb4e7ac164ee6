package dev.poyraz.dataset.plot;

import dev.poyraz.report.Chart;
import dev.poyraz.series.Channel;
import dev.poyraz.series.ExcludedTime;
import dev.poyraz.series.Exclusion;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Timing;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import dev.poyraz.series.quality.Flags;
import dev.poyraz.series.store.StoredSeries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Lays some columns of some units over each other, with what is excluded or flagged set apart. */
final class Overlay {
    private final StoredSeries series;
    private final SeriesDescription description;
    private final List<Integer> units;
    private final List<Channel> channels;
    private final List<Chart.Axis> panels;

    Overlay(StoredSeries series, List<Integer> units, List<Channel> channels) {
        this.series = series;
        this.units = units;
        this.channels = channels;
        description = series.description();
        panels = channels.stream().map(Overlay::axis).distinct().toList();
    }

    /** The whole span is always drawn, and the part between two times, in seconds since 1970, as finely again. */
    Timeline detailedBetween(long from, long to) {
        List<Timeline.Line> lines = new ArrayList<>();
        for (int unit : units) {
            UnitSeries records = series.withExcluded().unit(unit, channels);
            channels.forEach(channel -> lines.addAll(lines(records, channel, from, to)));
        }
        Timing timing = description.timing();
        return new Timeline(
                String.join(
                                ", ",
                                channels.stream()
                                        .map(each -> each.signal().name())
                                        .toList()) + " over time",
                timing.first().toEpochMilli(),
                timing.end().toEpochMilli(),
                1000 * timing.stepSeconds(),
                panels,
                lines,
                description.exclusions().stream()
                        .flatMap(exclusion -> band(exclusion).stream())
                        .toList());
    }

    private List<Timeline.Line> lines(UnitSeries records, Channel channel, long from, long to) {
        long[] times = records.epochSeconds();
        double[] stored = records.values(channel.signal());
        double[] usable = Flags.screened(records, channel, description);
        BitSet excluded = new ExcludedTime(description)
                .of(records.unit(), List.of(channel.signal()))
                .rowsAmong(times);
        int panel = panelOf(channel);
        boolean byUnit = units.size() > 1;
        int colour = byUnit ? units.indexOf(records.number()) : channels.indexOf(channel);
        int dashes = byUnit
                ? channels.stream()
                        .filter(each -> panelOf(each) == panel)
                        .toList()
                        .indexOf(channel)
                : 0;
        String name =
                (byUnit ? records.unit().name() + ": " : "") + channel.signal().name();
        String label =
                byUnit && panels.size() == channels.size() ? records.unit().name() : name;
        List<Timeline.Line> lines = new ArrayList<>();
        for (Timeline.Part part : Timeline.Part.values()) {
            double[] values = switch (part) {
                case USED -> only(usable, row -> !excluded.get(row));
                case EXCLUDED -> only(usable, excluded::get);
                case FLAGGED -> only(stored, row -> Double.isNaN(usable[row]));
            };
            Trace trace = Trace.of(times, values, description.timing().stepSeconds(), from, to);
            if (part == Timeline.Part.USED || !trace.x.isEmpty()) {
                lines.add(new Timeline.Line(name, label, part, panel, colour, dashes, trace.x, trace.y));
            }
        }
        return lines;
    }

    private Optional<Timeline.Band> band(Exclusion exclusion) {
        List<Unit> shown = units.stream().map(description.units()::get).toList();
        List<Integer> touched = channels.stream()
                .filter(channel ->
                        exclusion.holdsFor(channel.signal()) && shown.stream().anyMatch(exclusion::holdsFor))
                .map(this::panelOf)
                .distinct()
                .toList();
        return touched.isEmpty()
                ? Optional.empty()
                : Optional.of(new Timeline.Band(
                        exclusion.start().toEpochMilli(),
                        exclusion.end().toEpochMilli(),
                        exclusion.inWords(),
                        touched));
    }

    private int panelOf(Channel channel) {
        return panels.indexOf(axis(channel));
    }

    /** Nothing says that two columns of no known quantity are alike, so each has an axis of its own. */
    private static Chart.Axis axis(Channel channel) {
        Signal signal = channel.signal();
        if (signal.quantity() == Quantity.OTHER || signal.statistic().isSpread()) {
            return Chart.Axis.of(signal.name(), signal.unit());
        }
        return signal.quantity().unit() == Quantity.AIR_TEMPERATURE.unit()
                ? Chart.Axis.of("Temperature", signal.unit())
                : Distributions.axis(signal);
    }

    private static double[] only(double[] values, IntPredicate rows) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> rows.test(row) ? values[row] : Double.NaN)
                .toArray();
    }
}
