package dev.poyraz.science.frontier;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** ln energy = 1 + 2 ln wind + 0.5 ln rotor + v - u, with σv 0.03 and one half-normal u of scale 0.06 for each unit. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SimulatedPanel(double[] output, List<double[]> inputs, int[] units, double[] periods, double[] efficiencies) {
    /** Generator speed is among the inputs, and follows rotor speed to one part in 10,000. */
    static SimulatedPanel of(int unitCount, int periodCount, long seed) {
        Random random = new Random(seed);
        int rows = unitCount * periodCount;
        double[] shortfalls = DoubleStream.generate(() -> Math.abs(0.06 * random.nextGaussian()))
                .limit(unitCount)
                .toArray();
        int[] units = IntStream.range(0, rows).map(row -> row / periodCount).toArray();
        double[] wind = DoubleStream.generate(() -> 2 + 0.15 * random.nextGaussian())
                .limit(rows)
                .toArray();
        double[] rotor = Arrays.stream(wind)
                .map(speed -> 1.4 + 0.6 * speed + 0.02 * random.nextGaussian())
                .toArray();
        double[] generator = Arrays.stream(rotor)
                .map(speed -> speed + Math.log(105) + 1e-4 * random.nextGaussian())
                .toArray();
        return new SimulatedPanel(
                IntStream.range(0, rows)
                        .mapToDouble(row -> 1
                                + 2 * wind[row]
                                + 0.5 * rotor[row]
                                + 0.03 * random.nextGaussian()
                                - shortfalls[units[row]])
                        .toArray(),
                List.of(wind, rotor, generator),
                units,
                IntStream.range(0, rows).mapToDouble(row -> row % periodCount).toArray(),
                Arrays.stream(units)
                        .mapToDouble(unit -> Math.exp(-shortfalls[unit]))
                        .toArray());
    }

    Sample sample() {
        return Sample.of(output, inputs).inUnits(units);
    }
}
