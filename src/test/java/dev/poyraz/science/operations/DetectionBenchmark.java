package dev.poyraz.science.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Prints the figures of docs/audit.md: how often whole audits of simulated hourly records find a fault of 13 weeks. */
public final class DetectionBenchmark {
    private static final int FARMS = 200;
    private static final int WEEKS = 104;
    private static final int WEEK_HOURS = 168;
    private static final long MONDAY = 4 * Weeks.DAY;
    /** How much a turbine's own wind differs from the farm's by week, which moves its power but not its curve. */
    private static final double LOCAL_WIND = 0.012;

    private record Design(int turbines, double deviation, double correlation) {}

    private DetectionBenchmark() {}

    public static void run() {
        for (Design design : List.of(
                new Design(14, 0.012, 0.3),
                new Design(14, 0.015, 0.2),
                new Design(14, 0.02, 0.5),
                new Design(4, 0.012, 0.3))) {
            System.out.println(design);
            System.out.println("  healthy:               " + verdicts(design, 0, 0));
            System.out.println("  3% lost:               " + verdicts(design, 0.03, 0));
            System.out.println("  5% lost:               " + verdicts(design, 0.05, 0));
            System.out.println("  anemometer 1.7% high:  " + verdicts(design, 0, 0.017));
        }
    }

    private static Map<String, Long> verdicts(Design design, double loss, double drift) {
        return IntStream.range(0, FARMS)
                .parallel()
                .mapToObj(seed -> verdict(design, loss, drift, new SplittableRandom(seed)))
                .collect(Collectors.groupingBy(verdict -> verdict, TreeMap::new, Collectors.counting()));
    }

    /** Any drop counts against a healthy farm; a faulty one needs it on the right turbine and weeks. */
    private static String verdict(Design design, double loss, double drift, SplittableRandom random) {
        int from = 12 + random.nextInt(80);
        long[] times = LongStream.range(0, WEEKS * WEEK_HOURS)
                .map(hour -> MONDAY + 3600 * hour)
                .toArray();
        double[] east = lingering(random, times.length, 5.5, 0.95);
        double[] north = lingering(random, times.length, 5.5, 0.95);
        double[] wind = IntStream.range(0, times.length)
                .mapToDouble(hour -> Math.hypot(east[hour] + 2, north[hour]))
                .toArray();
        List<TurbineLog> logs = new ArrayList<>();
        for (int turbine = 0; turbine < design.turbines; turbine++) {
            double level = 1 + 0.02 * random.nextGaussian();
            double[] wander = lingering(random, WEEKS, design.deviation, design.correlation);
            double[] local = lingering(random, WEEKS, LOCAL_WIND, design.correlation);
            double[] read = new double[times.length];
            double[] power = new double[times.length];
            for (int hour = 0; hour < times.length; hour++) {
                int week = hour / WEEK_HOURS;
                boolean faulty = turbine == 0 && week >= from && week < from + 13;
                double speed = wind[hour] * (1 + local[week] + 0.04 * random.nextGaussian());
                double efficiency = level * (1 + wander[week] + 0.02 * random.nextGaussian()) * (faulty ? 1 - loss : 1);
                power[hour] = 2000 * Math.max(0, Math.min(1, efficiency * (speed * speed * speed - 27) / 1400));
                read[hour] = speed * (faulty ? 1 + drift : 1);
            }
            logs.add(new TurbineLog(times, read, power, hour -> Double.NaN));
        }
        return new FarmAudit(
                        () -> {}, logs, FleetCurve.byType(logs), new Weeks(times[0], times[times.length - 1], 3600))
                .drops().stream()
                        .filter(drop -> loss + drift == 0
                                || (drop.window().turbine() == 0
                                        && drop.window().holds(from + 6)))
                        .map(drop -> drop.check().likeness(drop.window().size()).name())
                        .findFirst()
                        .orElse("none");
    }

    private static double[] lingering(SplittableRandom random, int length, double deviation, double correlation) {
        double[] series = new double[length];
        series[0] = deviation * random.nextGaussian();
        for (int step = 1; step < length; step++) {
            series[step] = correlation * series[step - 1]
                    + deviation * Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
        return series;
    }
}
