package dev.poyraz.science.operations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Compares each turbine with its fleet's curve, and then with the other turbines in the same week. */
public final class FarmAudit {
    private final Weeks weeks;
    private final List<TurbineAudit> turbines;
    private final double[][] relative;
    private final Ranking ranking;
    private final List<Drop> drops;

    /** A lasting drop. */
    public record Drop(DropScan.Window window, double lostMwh, PowerCheck check) {}

    /** Each log must be among the turbines of one of the curves. The heartbeat is a sign of life while drops are sought. */
    public FarmAudit(Runnable heartbeat, List<TurbineLog> logs, List<FleetCurve> curves, Weeks weeks) {
        this.weeks = weeks;
        turbines = logs.parallelStream()
                .map(log -> new TurbineAudit(
                        log,
                        curves.stream()
                                .filter(curve -> curve.turbines().contains(log))
                                .findFirst()
                                .orElseThrow(),
                        weeks))
                .toList();
        double[][] partLoad =
                turbines.stream().map(turbine -> turbine.partLoad.logRatios()).toArray(double[][]::new);
        relative = WeeklyTable.againstOthers(partLoad);
        ranking = Ranking.of(
                relative, turbine -> turbines.get(turbine).fleet().turbines().size() > 1);
        double[][] allLoads = WeeklyTable.againstOthers(
                turbines.stream().map(turbine -> turbine.allLoads.logRatios()).toArray(double[][]::new));
        drops = DropScan.drops(partLoad, heartbeat).stream()
                .map(window -> {
                    heartbeat.run();
                    return new Drop(
                            window,
                            lostMwh(window, allLoads[window.turbine()]),
                            PowerCheck.of(window, turbines, weeks));
                })
                .toList();
    }

    public Weeks weeks() {
        return weeks;
    }

    /** In the order of the logs. */
    public List<TurbineAudit> turbines() {
        return turbines;
    }

    public Ranking ranking() {
        return ranking;
    }

    public List<Drop> drops() {
        return drops;
    }

    /** The share by which a turbine's part-load energy lay above the others' in a week; NaN if unknown. */
    public double aboveOthers(int turbine, int week) {
        return Math.expm1(relative[turbine][week]);
    }

    /** Whether a drop could have been seen at all. */
    public boolean isScanned(int turbine) {
        return Arrays.stream(relative[turbine]).filter(Double::isFinite).count()
                >= DropScan.WEEKS_BEFORE + DropScan.WEEKS_WITHIN;
    }

    /** Over all loads, since many faults leave rated power untouched. */
    private double lostMwh(DropScan.Window window, double[] series) {
        double usual = Robust.mean(IntStream.range(0, series.length)
                .filter(week -> !window.holds(week))
                .mapToDouble(week -> series[week]));
        double[] produced = turbines.get(window.turbine()).allLoads.producedMwh;
        return Math.max(
                0,
                IntStream.range(window.fromWeek(), window.toWeek())
                        .mapToDouble(week -> produced[week] * Math.expm1(usual - series[week]))
                        .filter(Double::isFinite)
                        .sum());
    }
}
