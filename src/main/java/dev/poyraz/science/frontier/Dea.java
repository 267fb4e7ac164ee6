package dev.poyraz.science.frontier;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Data envelopment analysis: Farrell's radial score of each row against the best mixtures of all rows. */
public enum Dea {
    INPUT_CRS(true, false),
    INPUT_VRS(true, true),
    OUTPUT_CRS(false, false),
    OUTPUT_VRS(false, true);

    private static final double ON_FRONTIER = 1e-7;

    private final boolean shrinksInputs;
    private final boolean variableReturns;

    Dea(boolean shrinksInputs, boolean variableReturns) {
        this.shrinksInputs = shrinksInputs;
        this.variableReturns = variableReturns;
    }

    /**
     * The factor by which a row's inputs could shrink (at most 1) or its outputs grow (at least 1).
     *
     * @param inputs columns of positive values, as are the outputs
     * @param progress is told the share done
     */
    public double[] scores(List<double[]> inputs, List<double[]> outputs, DoubleConsumer progress) {
        double[] scores = new double[inputs.get(0).length];
        // A row inside the frontier is no part of any other row's best mixture.
        BitSet peers = new BitSet();
        peers.set(0, scores.length);
        for (int row = 0; row < scores.length; row++) {
            progress.accept((double) row / scores.length);
            double score = score(row, peers.stream().toArray(), inputs, outputs);
            peers.set(row, Math.abs(score - 1) < ON_FRONTIER);
            scores[row] = shrinksInputs ? Math.min(1, score) : Math.max(1, score);
        }
        return scores;
    }

    /** The first variable is the score, and the others are the peers' weights. */
    private double score(int row, int[] peers, List<double[]> inputs, List<double[]> outputs) {
        LinearSolver.Builder programme = Programmes.linear(mixture(shrinksInputs ? 1 : -1, peers, peer -> 0));
        for (double[] input : inputs) {
            programme.inequality(
                    shrinksInputs ? 0 : 1, mixture(shrinksInputs ? -1 : 0, peers, peer -> input[peer] / input[row]));
        }
        for (double[] output : outputs) {
            programme.inequality(
                    shrinksInputs ? -1 : 0, mixture(shrinksInputs ? 0 : 1, peers, peer -> -output[peer] / output[row]));
        }
        if (variableReturns) {
            programme.equality(1, mixture(0, peers, peer -> 1));
        }
        return Programmes.solution(programme.build().solve())[0];
    }

    private static double[] mixture(double ofScore, int[] peers, IntToDoubleFunction amount) {
        double[] factors = new double[1 + peers.length];
        Arrays.setAll(factors, place -> place == 0 ? ofScore : amount.applyAsDouble(peers[place - 1]));
        return factors;
    }
}
