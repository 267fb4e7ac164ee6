package dev.poyraz.science.operations;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A drop as it shows in a turbine's power beside its neighbours' power, without any anemometer.
 *
 * @param size the share lost; NaN if unknown
 */
public record PowerCheck(double size, double standardError) {
    /** What a drop looks like. An anemometer that reads high lowers the curve, but not the power. */
    public enum Likeness {
        LOST_POWER,
        ANEMOMETER_DRIFT,
        UNCLEAR
    }

    static PowerCheck of(DropScan.Window window, List<TurbineAudit> turbines, Weeks weeks) {
        TurbineAudit own = turbines.get(window.turbine());
        List<double[]> pairs = turbines.stream()
                .filter(other -> !other.equals(own))
                .map(other -> logRatios(own, other, weeks))
                .toList();
        double[] series = IntStream.range(0, weeks.count())
                .mapToDouble(week -> Robust.median(pairs.stream().mapToDouble(pair -> pair[week])))
                .toArray();
        double[] inside = known(series, window::holds);
        double[] outside = known(series, week -> !window.holds(week));
        double shift = Robust.mean(Arrays.stream(inside)) - Robust.mean(Arrays.stream(outside));
        double variance = WeeklyTable.variance(inside) / inside.length + WeeklyTable.variance(outside) / outside.length;
        double[][] level = {
            Stream.of(inside, outside)
                    .flatMapToDouble(part -> {
                        double mean = Robust.mean(Arrays.stream(part));
                        return Arrays.stream(part).map(value -> value - mean);
                    })
                    .toArray()
        };
        return new PowerCheck(-Math.expm1(shift), Math.sqrt(variance * WeeklyTable.persistence(level)));
    }

    /** Dismissing a real loss is the dearer mistake, so blaming the anemometer takes stronger evidence. */
    public Likeness likeness(double dropSize) {
        if (size > dropSize / 2) {
            return size > 2 * standardError ? Likeness.LOST_POWER : Likeness.UNCLEAR;
        }
        return size < dropSize / 3 && dropSize - size > 3 * standardError
                ? Likeness.ANEMOMETER_DRIFT
                : Likeness.UNCLEAR;
    }

    /** By week, against the pair's usual ratio for the wind's direction. At Kelmarsh, wakes otherwise move it by 12% a week. */
    private static double[] logRatios(TurbineAudit own, TurbineAudit other, Weeks weeks) {
        double[] ownKw = new double[TurbineLog.SECTORS + 1];
        double[] otherKw = new double[TurbineLog.SECTORS + 1];
        together(own, other, (row, neighbourKw) -> {
            ownKw[own.log.sectors[row]] += own.log.powerKw[row];
            otherKw[own.log.sectors[row]] += neighbourKw;
        });
        TurbineAudit.Weekly weekly = new TurbineAudit.Weekly(weeks.count());
        together(
                own,
                other,
                (row, neighbourKw) -> weekly.add(
                        weeks.of(own.log.epochSeconds[row]),
                        weeks.recordHours(),
                        own.log.powerKw[row],
                        neighbourKw * ownKw[own.log.sectors[row]] / otherKw[own.log.sectors[row]]));
        return weekly.logRatios();
    }

    private interface Pair {
        void accept(int ownRow, double neighbourKw);
    }

    /** The records in which both run, at part load on average. */
    private static void together(TurbineAudit own, TurbineAudit other, Pair action) {
        own.running.stream().forEach(row -> {
            int same = Arrays.binarySearch(other.log.epochSeconds, own.log.epochSeconds[row]);
            if (same >= 0
                    && other.running.get(same)
                    && own.fleet().isPartLoad((own.log.powerKw[row] + other.log.powerKw[same]) / 2)) {
                action.accept(row, other.log.powerKw[same]);
            }
        });
    }

    private static double[] known(double[] series, IntPredicate weeks) {
        return IntStream.range(0, series.length)
                .filter(weeks)
                .mapToDouble(week -> series[week])
                .filter(Double::isFinite)
                .toArray();
    }
}
