package dev.poyraz.science.operations;

import dev.poyraz.science.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What turbines of one type make when they run. Medians, which faults hardly move, class the records; means of the running ones then give the energy. */
public final class FleetCurve {
    /** A turbine that levels off below this share of another's rating is of another type. */
    private static final double OTHER_TYPE = 0.9;

    // Shares of rated power:
    private static final double USABLE = 0.02;
    private static final double STANDING = 0.002;
    private static final double SAME_POWER = 0.005;
    private static final double LEAST_DERATING = 0.05;
    private static final double FULL_LOAD = 0.97;

    // Shares of the median, below which a record is derated:
    private static final double AT_PART_LOAD = 0.7;
    private static final double AT_FULL_LOAD = 0.92;

    private static final double STORM_MS = 24;
    private static final int FEWEST_FOR_MEDIAN = 5;

    private final List<TurbineLog> turbines;
    private final double ratedKw;
    private final DoubleUnaryOperator median;
    private final List<BinnedCurve.Point> points;
    private final DoubleUnaryOperator mean;
    private final List<RecordClass[]> classes;

    public FleetCurve(List<TurbineLog> turbines, double ratedKw) {
        this.turbines = turbines;
        this.ratedKw = ratedKw;
        median = BinnedCurve.through(medians(turbines, ratedKw));
        classes = turbines.parallelStream().map(this::classify).toList();
        BinnedCurve running = new BinnedCurve();
        for (TurbineLog log : turbines) {
            RecordClass[] own = classesOf(log);
            for (int row = 0; row < log.size(); row++) {
                if (own[row] == RecordClass.RUNNING) {
                    running.add(log.speedMs[row], log.powerKw[row]);
                }
            }
        }
        points = running.points();
        mean = BinnedCurve.through(points);
    }

    /** One for each rating that the turbines show, the largest first. Those that never produce join the commonest. */
    public static List<FleetCurve> byType(List<TurbineLog> turbines) {
        List<List<TurbineLog>> types = new ArrayList<>();
        turbines.stream()
                .filter(TurbineLog::everProduces)
                .sorted(Comparator.comparingDouble(log -> -log.topKw))
                .forEach(log -> {
                    if (types.isEmpty()
                            || (log.levelsOff
                                    && log.topKw
                                            < OTHER_TYPE
                                                    * types.get(types.size() - 1)
                                                            .get(0)
                                                            .topKw)) {
                        types.add(new ArrayList<>());
                    }
                    types.get(types.size() - 1).add(log);
                });
        List<TurbineLog> commonest = Collections.max(types, Comparator.comparingInt(List::size));
        turbines.stream().filter(log -> !log.everProduces()).forEach(commonest::add);
        return types.stream().map(type -> new FleetCurve(type, ratingOf(type))).toList();
    }

    public static double ratingOf(List<TurbineLog> turbines) {
        return Robust.median(turbines.stream().filter(TurbineLog::everProduces).mapToDouble(log -> log.topKw));
    }

    public List<TurbineLog> turbines() {
        return turbines;
    }

    public double ratedKw() {
        return ratedKw;
    }

    public List<BinnedCurve.Point> points() {
        return points;
    }

    public double expectedKw(double speedMs) {
        return mean.applyAsDouble(speedMs);
    }

    /** Where power follows the wind, and a loss of efficiency therefore shows. */
    boolean isPartLoad(double kw) {
        return kw > 0.1 * ratedKw && kw < 0.85 * ratedKw;
    }

    public RecordClass[] classesOf(TurbineLog log) {
        return classes.get(turbines.indexOf(log));
    }

    /** A cap on power shows clearly only in strong wind. Records near those, and held at the same power, are derated too. */
    private RecordClass[] classify(TurbineLog log) {
        Checkpoint.pass();
        RecordClass[] plain = new RecordClass[log.size()];
        Arrays.setAll(plain, row -> classOf(log.speedMs[row], log.powerKw[row]));
        RecordClass[] spread = plain.clone();
        for (boolean forwards : new boolean[] {true, false}) {
            int capped = -1;
            for (int step = 0; step < plain.length; step++) {
                int row = forwards ? step : plain.length - 1 - step;
                if (plain[row] == RecordClass.DERATED) {
                    capped = row;
                } else if (plain[row] == RecordClass.RUNNING
                        && capped >= 0
                        && Math.abs(log.powerKw[row] - log.powerKw[capped]) < SAME_POWER * ratedKw
                        && Math.abs(log.epochSeconds[row] - log.epochSeconds[capped]) <= 2 * Weeks.DAY
                        && log.powerKw[row] < median.applyAsDouble(log.speedMs[row])) {
                    spread[row] = RecordClass.DERATED;
                }
            }
        }
        return spread;
    }

    private RecordClass classOf(double speedMs, double powerKw) {
        if (Double.isNaN(speedMs) || Double.isNaN(powerKw)) {
            return RecordClass.INVALID;
        }
        double usual = median.applyAsDouble(speedMs);
        if (usual < USABLE * ratedKw) {
            // Power without wind is a dead anemometer.
            return powerKw > 10 * USABLE * ratedKw ? RecordClass.INVALID : RecordClass.IDLE;
        }
        if (powerKw <= STANDING * ratedKw) {
            return speedMs >= STORM_MS ? RecordClass.IDLE : RecordClass.STOPPED;
        }
        double least = usual > FULL_LOAD * ratedKw
                ? AT_FULL_LOAD * usual
                : Math.min(AT_PART_LOAD * usual, usual - LEAST_DERATING * ratedKw);
        return powerKw < least ? RecordClass.DERATED : RecordClass.RUNNING;
    }

    /** Of the records with power. They are made never to fall: that undoes both curtailed strong winds and dead anemometers. */
    private static List<BinnedCurve.Point> medians(List<TurbineLog> turbines, double ratedKw) {
        List<DoubleStream.Builder> bins =
                Stream.generate(DoubleStream::builder).limit(BinnedCurve.BINS).toList();
        for (TurbineLog log : turbines) {
            for (int row = 0; row < log.size(); row++) {
                if (log.powerKw[row] > STANDING * ratedKw && log.speedMs[row] > 0) {
                    bins.get(BinnedCurve.bin(log.speedMs[row])).add(log.powerKw[row]);
                }
            }
        }
        double[] medians = bins.parallelStream()
                .map(bin -> bin.build().toArray())
                .mapToDouble(powers -> powers.length < FEWEST_FOR_MEDIAN ? Double.NaN : Robust.percentile(powers, 50))
                .toArray();
        List<BinnedCurve.Point> points = new ArrayList<>();
        for (int bin = 0; bin < bins.size(); bin++) {
            double speed = bin / 2.0;
            double power = medians[bin];
            // No turbine reaches its rating below 7 m/s, and power falls with the cube of the speed from there.
            if (power < ratedKw * Math.pow(speed / 7, 3)) {
                points.add(new BinnedCurve.Point(
                        speed,
                        Math.max(
                                power,
                                points.isEmpty()
                                        ? 0
                                        : points.get(points.size() - 1).powerKw())));
            }
        }
        return points;
    }
}
