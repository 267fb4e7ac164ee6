package dev.poyraz.dataset;

import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.series.Channel;
import dev.poyraz.dataset.series.SeriesDescription;
import dev.poyraz.dataset.series.Signal;
import dev.poyraz.dataset.series.Statistic;
import dev.poyraz.dataset.series.Unit;
import dev.poyraz.report.Chart;
import dev.poyraz.report.Digits;
import dev.poyraz.report.Section;
import dev.poyraz.report.Table;
import dev.poyraz.science.turbine.PowerCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the page of a ready data set shows. */
final class DatasetOverview {
    private DatasetOverview() {}

    static List<Section> of(Reading reading) {
        List<Section> sections = new ArrayList<>();
        SeriesDescription series = reading.series();
        if (series != null) {
            sections.add(columns(series));
            sections.add(sites(series));
        }
        List<PowerCurve.Point> curve = reading.curve();
        if (curve != null) {
            sections.add(curve(curve));
        }
        if (!reading.badLines().isEmpty()) {
            sections.add(Section.titled("Unreadable lines")
                    .with(Table.of(
                                    "unreadable-lines",
                                    "The first "
                                            + Digits.counted(reading.badLines().size(), "line"),
                                    reading.badLines())
                            .text("File", ReadingLog.BadLine::file)
                            .text("Line", bad -> String.valueOf(bad.line()))
                            .text("Why", ReadingLog.BadLine::reason)
                            .build()));
        }
        return sections;
    }

    private static Section columns(SeriesDescription series) {
        List<Channel> channels = series.channels().stream()
                .sorted(Comparator.comparing(channel -> channel.signal().quantity()))
                .toList();
        Section section = Section.titled("Columns")
                .with(Table.of("columns", "What each column was read as", channels)
                        .text("In the file", channel -> channel.signal().name())
                        .text("Read as", channel -> meaning(channel.signal()))
                        .number("Height", "m", 0, channel -> channel.signal().heightM())
                        .percent("Present", channel -> (double) channel.count() / series.rows())
                        .number("Mean", "", 2, Channel::mean)
                        .number("Lowest", "", 2, Channel::least)
                        .number("Highest", "", 2, Channel::most)
                        .text("Unit", channel -> channel.signal().unit())
                        .build())
                .with("Records", Digits.fixed((double) series.rows(), 0))
                .with("Times", series.timing().clock());
        return series.credit().isEmpty() ? section : section.with("Source", series.credit());
    }

    private static String meaning(Signal signal) {
        return signal.quantity().label() + (signal.statistic() == Statistic.MEAN ? "" : ", " + signal.statistic());
    }

    private static Section sites(SeriesDescription series) {
        return Section.titled("Sites")
                .with(Table.of("sites", Digits.counted(series.units().size(), "site"), series.units())
                        .text("Site", Unit::name)
                        .number("Elevation", "m", 0, Unit::elevationM)
                        .showing(12)
                        .build());
    }

    private static Section curve(List<PowerCurve.Point> points) {
        return Section.titled("Curve")
                .with(Chart.byNumber(
                        "curve",
                        "Power at standard air density",
                        Chart.Axis.of("Wind speed", "m/s"),
                        Chart.Axis.of("Power", "kW"),
                        Chart.Series.of(
                                "Power",
                                Chart.Mark.LINE,
                                points,
                                PowerCurve.Point::speedMs,
                                PowerCurve.Point::powerKw)))
                .with(Table.of("points", "Points", points)
                        .number("Wind speed", "m/s", 2, PowerCurve.Point::speedMs)
                        .number("Power", "kW", PowerCurve.Point::powerKw)
                        .number("Thrust coefficient", "", 3, PowerCurve.Point::thrustCoefficient)
                        .build());
    }
}
