package dev.poyraz.science.frontier;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Linear and quadratic programmes, solved by ojAlgo. */
final class Programmes {
    static {
        // Otherwise ojAlgo prints an appeal on hardware that it has no profile for.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private Programmes() {}

    static ExpressionsBasedModel empty() {
        return new ExpressionsBasedModel();
    }

    /** Minimises these factors times variables that are not negative. It skips the presolving of a model. */
    static LinearSolver.Builder linear(double[] objective) {
        return LinearSolver.newBuilder(objective).lower(0.0);
    }

    /** The variables, in the order of adding, at the least value of a programme that is known to have one. */
    static double[] solution(Optimisation.Result result) {
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("The solver ended as " + result.getState());
        }
        return result.toRawCopy1D();
    }
}
