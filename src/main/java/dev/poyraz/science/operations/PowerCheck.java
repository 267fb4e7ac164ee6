package dev.poyraz.science.operations;

import dev.poyraz.science.Checkpoint;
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
public record PowerCheck(double size, double standardError, int neighbours) {
    /** With fewer, one neighbour's own change moves their median. */
    private static final int NEIGHBOURS_TO_DISMISS = 3;

    /** What a drop looks like. An anemometer that reads high lowers the curve, but not the power. */
    public enum Likeness {
        LOST_POWER,
        ANEMOMETER_DRIFT,
        UNCLEAR
    }

    static PowerCheck of(DropScan.Window window, List<TurbineAudit> turbines, Weeks weeks) {
        TurbineAudit own = turbines.get(window.turbine());
        List<double[]> pairs = turbines.parallelStream()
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
        return new PowerCheck(-Math.expm1(shift), Math.sqrt(variance * WeeklyTable.persistence(level)), pairs.size());
    }

    /** Dismissing a real loss is the dearer mistake, so blaming the anemometer takes stronger evidence. */
    public Likeness likeness(double dropSize) {
        if (size > dropSize / 2) {
            return size > 2 * standardError ? Likeness.LOST_POWER : Likeness.UNCLEAR;
        }
        return neighbours >= NEIGHBOURS_TO_DISMISS && size < dropSize / 3 && dropSize - size > 3 * standardError
                ? Likeness.ANEMOMETER_DRIFT
                : Likeness.UNCLEAR;
    }

    /** By week, against the pair's usual ratio for the wind's direction. At Kelmarsh, wakes otherwise move it by 12% a week. */
    private static double[] logRatios(TurbineAudit own, TurbineAudit other, Weeks weeks) {
        Checkpoint.pass();
        double[][] ownKw = new double[weeks.count()][TurbineLog.SECTORS + 1];
        double[][] otherKw = new double[weeks.count()][TurbineLog.SECTORS + 1];
        int[] records = new int[weeks.count()];
        together(own, other, (row, neighbourKw) -> {
            int week = weeks.of(own.log.epochSeconds[row]);
            ownKw[week][own.log.sectors[row]] += own.log.powerKw[row];
            otherKw[week][own.log.sectors[row]] += neighbourKw;
            records[week]++;
        });
        double[] usual = IntStream.rangeClosed(0, TurbineLog.SECTORS)
                .mapToDouble(sector ->
                        Arrays.stream(ownKw).mapToDouble(week -> week[sector]).sum()
                                / Arrays.stream(otherKw)
                                        .mapToDouble(week -> week[sector])
                                        .sum())
                .toArray();
        return IntStream.range(0, weeks.count())
                .mapToDouble(week -> records[week] * weeks.recordHours() < TurbineAudit.FEWEST_HOURS_IN_WEEK
                        ? Double.NaN
                        : Math.log(Arrays.stream(ownKw[week]).sum()
                                / IntStream.range(0, usual.length)
                                        .filter(sector -> otherKw[week][sector] > 0)
                                        .mapToDouble(sector -> usual[sector] * otherKw[week][sector])
                                        .sum()))
                .toArray();
    }

    private interface Pair {
        void accept(int ownRow, double neighbourKw);
    }

    /** The records in which both run, at part load on average. */
    private static void together(TurbineAudit own, TurbineAudit other, Pair action) {
        long[] times = other.log.epochSeconds;
        int same = 0;
        for (int row = own.running.nextSetBit(0); row >= 0; row = own.running.nextSetBit(row + 1)) {
            while (same < times.length - 1 && times[same] < own.log.epochSeconds[row]) {
                same++;
            }
            if (times[same] == own.log.epochSeconds[row]
                    && other.running.get(same)
                    && own.fleet().isPartLoad((own.log.powerKw[row] + other.log.powerKw[same]) / 2)) {
                action.accept(row, other.log.powerKw[same]);
            }
        }
    }

    private static double[] known(double[] series, IntPredicate weeks) {
        return IntStream.range(0, series.length)
                .filter(weeks)
                .mapToDouble(week -> series[week])
                .filter(Double::isFinite)
                .toArray();
    }
}
