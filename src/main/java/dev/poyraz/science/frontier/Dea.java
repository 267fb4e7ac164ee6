package dev.poyraz.science.frontier;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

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

    private double score(int row, int[] peers, List<double[]> inputs, List<double[]> outputs) {
        ExpressionsBasedModel model = Programmes.empty();
        model.addVariable().lower(0).weight(shrinksInputs ? 1 : -1);
        Arrays.stream(peers).forEach(peer -> model.addVariable().lower(0));
        for (double[] input : inputs) {
            mixture(model, peers, peer -> input[peer] / input[row])
                    .set(0, shrinksInputs ? -1 : 0)
                    .upper(shrinksInputs ? 0 : 1);
        }
        for (double[] output : outputs) {
            mixture(model, peers, peer -> output[peer] / output[row])
                    .set(0, shrinksInputs ? 0 : -1)
                    .lower(shrinksInputs ? 1 : 0);
        }
        if (variableReturns) {
            mixture(model, peers, peer -> 1).level(1);
        }
        return Programmes.minimise(model)[0];
    }

    private static Expression mixture(ExpressionsBasedModel model, int[] peers, IntToDoubleFunction amount) {
        Expression sum = model.addExpression();
        IntStream.range(0, peers.length).forEach(place -> sum.set(1 + place, amount.applyAsDouble(peers[place])));
        return sum;
    }
}
