package dev.poyraz.science.pair;

import dev.poyraz.science.wind.WindSamples;
import dev.poyraz.testing.Python;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Sweeps ten years of synthetic 10-minute records, in turns with NumPy's exact sum one bearing at a time. */
public final class SweepBenchmark {
    private static final int RECORDS = 525_960;
    private static final String NUMPY = """
            import sys, time, numpy as np
            direction, power = np.fromfile(sys.argv[1], ">f8").astype(float).reshape(2, -1)
            start, gains = time.perf_counter(), []
            for bearing in range(360):
                phi = (direction - bearing + 180) % 360 - 180
                g = 1.08 - 0.017 * np.cos(np.radians(phi)) - 0.59 * np.exp(-((np.abs(phi) - 85) / 24) ** 2)
                gains.append(np.minimum(g * power, 1.2).sum() / power.sum() - 1)
            print(time.perf_counter() - start, *gains)
            """;

    private SweepBenchmark() {}

    public static void run() throws IOException, InterruptedException {
        WindSamples wind = PairSweepTest.wind(RECORDS, 1, 0, true);
        double[] numpy = Python.numbers(NUMPY, Python.file(wind.directionsDeg, PairSweepTest.powers(wind)));
        double[] seconds = new double[30];
        double error = 0;
        for (int round = 0; round < seconds.length; round++) {
            long start = System.nanoTime();
            BearingGains gains = PairSweepTest.swept(GainModel.USUAL, wind);
            seconds[round] = (System.nanoTime() - start) / 1e9;
            error = IntStream.range(0, 360)
                    .mapToDouble(bearing -> Math.abs(gains.at(bearing) - numpy[1 + bearing]))
                    .max()
                    .orElseThrow();
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "Sweep, with the power curve: Poyraz %.1f ms, NumPy %.2f s; largest error %.5f percentage points%n",
                1000 * seconds[seconds.length / 2],
                numpy[0],
                100 * error);
    }
}
