package dev.poyraz.science.frontier;

import dev.poyraz.science.Checkpoint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * A linear programme of few equations and many columns: the cheapest weights, none negative, with which the columns sum
 * to a target. It is solved by the revised simplex method, and each basis is factorised afresh, so rounding does not build up.
 *
 * <p>Repeated rows of a table make ties, on which the method can circle. So the target is moved by a hair, which breaks
 * every tie (Charnes 1952). The prices depend on the last basis alone, and thus not on that move.
 */
final class Simplex {
    private static final double HAIR = 1e-10;
    private static final double LEAST_SAVING = 1e-11;
    private static final double LEAST_PIVOT = 1e-12;

    /** Real programmes take under ten. */
    private static final int MOST_STEPS_AN_EQUATION = 500;

    private final double[][] columns;
    private final double[] costs;

    /** Both arrays are taken over, and scaled so that each column's largest entry is one. */
    Simplex(double[][] columns, double[] costs) {
        this.columns = columns;
        this.costs = costs;
        for (int column = 0; column < columns.length; column++) {
            double size = largest(columns[column]);
            costs[column] /= size;
            for (int equation = 0; equation < columns[column].length; equation++) {
                columns[column][equation] /= size;
            }
        }
    }

    /**
     * The solution of the dual programme. These prices times the target are the least cost, which must exist.
     *
     * @param start the places of independent columns, one for each equation, that reach the target with no negative weight
     */
    double[] prices(double[] target, int[] start) {
        int[] basis = start.clone();
        double[] moved = target.clone();
        for (int place = 0; place < basis.length; place++) {
            Basis.addTo(moved, HAIR * Math.sqrt(2 + place), columns[basis[place]]);
        }
        Set<BitSet> visited = new HashSet<>();
        for (int step = 0; step < MOST_STEPS_AN_EQUATION * basis.length; step++) {
            Checkpoint.pass();
            RealMatrix byRows = new Array2DRowRealMatrix(
                    Arrays.stream(basis).mapToObj(column -> columns[column]).toArray(double[][]::new), false);
            double[] prices = solve(
                    factorised(byRows),
                    Arrays.stream(basis).mapToDouble(column -> costs[column]).toArray());
            BitSet members = new BitSet();
            Arrays.stream(basis).forEach(members::set);
            int entering = entering(prices, members);
            // Each true saving lowers the cost, so a basis comes round again only if the savings were rounding.
            if (entering < 0 || !visited.add(members)) {
                return prices;
            }
            LUDecomposition byColumns = factorised(byRows.transpose());
            basis[leaving(solve(byColumns, moved), solve(byColumns, columns[entering]))] = entering;
        }
        throw new IllegalStateException("A linear programme of " + basis.length + " equations did not settle");
    }

    /** The column that saves most at these prices; negative if none does. */
    private int entering(double[] prices, BitSet members) {
        int best = -1;
        double most = LEAST_SAVING * largest(prices);
        for (int column = 0; column < columns.length; column++) {
            double saving = Basis.dot(prices, columns[column]) - costs[column];
            if (saving > most && !members.get(column)) {
                most = saving;
                best = column;
            }
        }
        return best;
    }

    /** The place whose weight reaches zero first. */
    private static int leaving(double[] weights, double[] falls) {
        double leastFall = LEAST_PIVOT * largest(falls);
        int first = -1;
        double soonest = Double.POSITIVE_INFINITY;
        for (int place = 0; place < weights.length; place++) {
            double room = Math.max(0, weights[place]) / falls[place];
            if (falls[place] > leastFall && room < soonest) {
                soonest = room;
                first = place;
            }
        }
        if (first < 0) {
            throw new IllegalStateException("A linear programme has no least cost");
        }
        return first;
    }

    private static LUDecomposition factorised(RealMatrix matrix) {
        return new LUDecomposition(matrix, Double.MIN_NORMAL);
    }

    private static double[] solve(LUDecomposition matrix, double[] values) {
        return matrix.getSolver().solve(new ArrayRealVector(values, false)).toArray();
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
