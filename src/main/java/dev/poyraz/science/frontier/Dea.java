package dev.poyraz.science.frontier;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /**
     * The equations are the inputs, the outputs and, under variable returns, the sum of the weights, all in units of the
     * row's own. The columns are a slack for each input and output, the score, and the peers.
     */
    private double score(int row, int[] peers, List<double[]> inputs, List<double[]> outputs) {
        List<double[]> amounts =
                Stream.concat(inputs.stream(), outputs.stream()).toList();
        int score = amounts.size();
        double[] target = new double[amounts.size() + (variableReturns ? 1 : 0)];
        double[][] columns = new double[score + 1 + peers.length][target.length];
        Arrays.fill(target, 1);
        for (int amount = 0; amount < amounts.size(); amount++) {
            boolean isInput = amount < inputs.size();
            columns[amount][amount] = isInput ? 1 : -1;
            if (isInput == shrinksInputs) {
                columns[score][amount] = -1;
                target[amount] = 0;
            }
        }
        for (int place = 0; place < peers.length; place++) {
            double[] column = columns[score + 1 + place];
            Arrays.fill(column, 1);
            for (int amount = 0; amount < amounts.size(); amount++) {
                column[amount] = amounts.get(amount)[peers[place]] / amounts.get(amount)[row];
            }
        }
        double sign = shrinksInputs ? 1 : -1;
        double[] costs = new double[columns.length];
        costs[score] = sign;
        int[] start = ownMixture(inputs.size(), score, score + 1 + Arrays.binarySearch(peers, row));
        return sign * Basis.dot(new Simplex(columns, costs).prices(target, start), target);
    }

    /** The basis in which a row is its own only peer: its weight and the score each take the place of a slack or of the sum. */
    private int[] ownMixture(int inputs, int score, int own) {
        int firstScaled = shrinksInputs ? 0 : inputs;
        int firstFixed = shrinksInputs ? inputs : 0;
        return IntStream.concat(
                        IntStream.of(score, own),
                        IntStream.range(0, score)
                                .filter(slack -> slack != firstScaled && (variableReturns || slack != firstFixed)))
                .toArray();
    }
}
