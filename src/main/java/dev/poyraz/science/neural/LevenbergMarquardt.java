package dev.poyraz.science.neural;

import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/** Damped Gauss-Newton steps on all rows at once. The damping follows Nielsen (1999). */
final class LevenbergMarquardt implements Optimiser {
    private static final double LEAST_DAMPING = 1e-14;
    private static final double MOST_DAMPING = 1e8;

    private final Network network;
    private final Cases cases;
    private final NormalEquations equations;
    private double damping = 0.01;
    private double error = Double.NaN;

    LevenbergMarquardt(Network network, Cases cases) {
        this.network = network;
        this.cases = cases;
        equations = new NormalEquations(network, cases);
    }

    @Override
    public double epoch(double[] weights) {
        error = Double.isNaN(error) ? cases.meanSquaredError(network, weights) : error;
        equations.formAt(weights);
        double[] descent = equations.descent();
        for (double growth = 2; damping < MOST_DAMPING; growth *= 2) {
            double[] step = step(descent);
            double[] tried = IntStream.range(0, step.length)
                    .mapToDouble(weight -> weights[weight] + step[weight])
                    .toArray();
            double triedError = cases.meanSquaredError(network, tried);
            if (triedError < error) {
                double promised = IntStream.range(0, step.length)
                        .mapToDouble(weight -> step[weight] * (damping * step[weight] + descent[weight]))
                        .sum();
                damping = Math.max(
                        LEAST_DAMPING,
                        damping * Math.max(1.0 / 3, 1 - Math.pow(2 * (error - triedError) / promised - 1, 3)));
                System.arraycopy(tried, 0, weights, 0, tried.length);
                error = triedError;
                return error;
            }
            damping *= growth;
        }
        return Double.NaN;
    }

    /** No step where rounding has made the matrix indefinite, which then gets more damping. */
    private double[] step(double[] descent) {
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(equations.curvature(damping), false), 0, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(descent, false))
                    .toArray();
        } catch (MathIllegalArgumentException indefinite) {
            return new double[descent.length];
        }
    }
}
