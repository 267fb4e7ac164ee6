package dev.poyraz.science.frontier;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * A cross-section's best frontier without noise (gamma = 1): it lies on or above every row, with the least sum of
 * squared gaps for half-normal inefficiency and the least sum of gaps for exponential (Schmidt 1976).
 */
final class Envelope {
    private static final double TOUCHING = 1e-8;

    /** Far beyond any optimum; it keeps a linear programme bounded while it has few rows. */
    private static final double FARTHEST = 1e4;

    final Likelihood likelihood;
    final double[] shift;
    final double[] gaps;
    final double sigmaU;
    final double value;

    private Envelope(Likelihood likelihood, double[] shift, double[] errors) {
        this.likelihood = likelihood;
        this.shift = shift;
        gaps = Arrays.stream(errors).map(error -> Math.max(0, -error)).toArray();
        boolean exponential = likelihood.inefficiency == Inefficiency.EXPONENTIAL;
        sigmaU = exponential ? Arrays.stream(gaps).average().orElseThrow() : Basis.rootMeanSquare(gaps);
        value = -gaps.length * (Math.log(sigmaU) + (exponential ? 1 : NormalTail.LOG_ROOT_TWO_PI + 0.5 - Math.log(2)));
    }

    /** Few rows touch the frontier, so the programme takes in only the highest of those that still lie above it. */
    static Envelope of(Likelihood likelihood) {
        Basis regressors = likelihood.sample.regressors;
        Set<Integer> binding = new TreeSet<>();
        double[] shift = new double[regressors.size()];
        while (true) {
            double[] errors = regressors.subtract(likelihood.residuals, shift);
            List<Integer> above = IntStream.range(0, errors.length)
                    .filter(row -> errors[row] > TOUCHING && !binding.contains(row))
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> -errors[row]))
                    .limit(4L * shift.length)
                    .toList();
            if (above.isEmpty()) {
                return new Envelope(likelihood, shift, errors);
            }
            binding.addAll(above);
            shift = solve(likelihood, binding);
        }
    }

    /** In orthogonal coordinates, the sum of gaps grows with the first shift, and that of their squares with all. */
    private static double[] solve(Likelihood likelihood, Set<Integer> rows) {
        double[][] columns = likelihood.sample.regressors.columns;
        ExpressionsBasedModel model = Programmes.empty();
        IntStream.range(0, columns.length).forEach(column -> model.addVariable());
        Expression cost = model.addExpression().weight(1);
        if (likelihood.inefficiency == Inefficiency.EXPONENTIAL) {
            model.getVariables().forEach(variable -> variable.lower(-FARTHEST).upper(FARTHEST));
            cost.set(0, 1);
        } else {
            IntStream.range(0, columns.length).forEach(column -> cost.set(column, column, 1));
        }
        for (int row : rows) {
            Expression height = model.addExpression().lower(likelihood.residuals[row]);
            IntStream.range(0, columns.length).forEach(column -> height.set(column, columns[column][row]));
        }
        return Programmes.solution(model.minimise());
    }
}
