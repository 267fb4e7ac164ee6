package dev.poyraz.science.neural;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The rate of floating-point work in forming the normal equations of the 3-4-2-1 network, on one core. */
public final class NormalEquationsBenchmark {
    private static final int ROUNDS = 2000;

    private NormalEquationsBenchmark() {}

    public static void run(Cases cases) {
        Network network = new Network(3, List.of(4, 2), Activation.TANH);
        double[] weights = network.firstWeights(new SplittableRandom(1));
        NormalEquations equations = new NormalEquations(network, cases);
        long start = System.nanoTime();
        IntStream.range(0, ROUNDS).forEach(round -> equations.formAt(weights));
        double nanos = (double) (System.nanoTime() - start) / ROUNDS;
        // Only the products that the equations need are counted; the time also holds the passes and their exponentials.
        double operations = (double) cases.targets.length * weights.length * (weights.length + 3);
        System.out.printf(
                Locale.ROOT,
                "Jacobian and normal equations of %d rows: %.2f ms, %.1f GFLOP/s%n",
                cases.targets.length,
                nanos / 1e6,
                operations / nanos);
    }
}
