package dev.poyraz.dataset;

import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.series.SeriesDescription;
import dev.poyraz.report.Digits;
import dev.poyraz.science.turbine.PowerCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was found in the files of a data set version: a series or a curve, by its kind. */
public record Reading(
        List<String> warnings,
        List<ReadingLog.BadLine> badLines,
        @Nullable SeriesDescription series,
        @Nullable List<PowerCurve.Point> curve) {

    static final Reading NONE = new Reading(List.of(), List.of(), null, null);

    /** Such as "64 sites, monthly means, Jan 2020 to Dec 2025". */
    public String inWords() {
        if (series != null) {
            return Digits.counted(series.units().size(), "site") + ", "
                    + series.timing().inWords();
        }
        return curve == null
                ? ""
                : Digits.counted(curve.size(), "point") + ", up to " + Digits.plain(new PowerCurve(curve).peakKw())
                        + " kW";
    }
}
