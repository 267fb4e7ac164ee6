package dev.poyraz.science.frontier;

import dev.poyraz.science.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The shortest combination of orthogonal columns that reaches a given height in every row, by the dual active-set method of
 * Goldfarb and Idnani (1983). A row is taken in only while the combination falls short of it, so the rows that it touches
 * stay independent, however often the table repeats them.
 */
final class LeastDistance {
    private static final double TOUCHING = 1e-9;

    /** With less of its length outside the touched rows' span, a row counts as their mixture. */
    private static final double LEAST_NEW_SHARE = 1e-8;

    /** Real programmes take under ten. */
    private static final int MOST_ROWS_A_COLUMN = 500;

    private final double[] point;
    private final List<double[]> touched = new ArrayList<>();

    /** Lagrange's, of the touched rows in their order; never negative. */
    private final double[] multipliers;

    private LeastDistance(int size) {
        point = new double[size];
        multipliers = new double[size];
    }

    /** The coordinates of that combination. The columns must include a constant, so that there is one. */
    static double[] above(double[] heights, Basis columns) {
        LeastDistance search = new LeastDistance(columns.size());
        for (int step = 0; step < MOST_ROWS_A_COLUMN * columns.size(); step++) {
            Checkpoint.pass();
            double[] shortfalls = columns.subtract(heights, search.point);
            int worst = 0;
            for (int row = 1; row < shortfalls.length; row++) {
                worst = shortfalls[row] > shortfalls[worst] ? row : worst;
            }
            if (shortfalls[worst] <= TOUCHING) {
                return search.point;
            }
            search.reach(columns.row(worst), heights[worst]);
        }
        throw new IllegalStateException("A quadratic programme of " + columns.size() + " columns did not settle");
    }

    /** Moves up to a row along the touched ones. Each turn but the last lets go of one whose multiplier has fallen to zero. */
    private void reach(double[] row, double height) {
        double multiplier = 0;
        for (int count = touched.size(); count >= 0; count--) {
            Basis span = Basis.of(row.length, false, touched);
            double[] falls = span.coefficients(span.project(row));
            // A second pass removes what rounding left of the span.
            double[] outside = span.residuals(span.residuals(row));
            boolean isNew = Basis.rootMeanSquare(outside) > LEAST_NEW_SHARE * Basis.rootMeanSquare(row);
            double length =
                    isNew ? (height - Basis.dot(row, point)) / Basis.dot(outside, outside) : Double.POSITIVE_INFINITY;
            int released = -1;
            for (int place = 0; place < count; place++) {
                if (falls[place] > 0 && multipliers[place] / falls[place] < length) {
                    length = multipliers[place] / falls[place];
                    released = place;
                }
            }
            if (isNew) {
                Basis.addTo(point, length, outside);
            }
            Basis.addTo(multipliers, -length, falls);
            Arrays.setAll(multipliers, place -> Math.max(0, multipliers[place]));
            multiplier += length;
            if (released < 0) {
                multipliers[count] = multiplier;
                touched.add(row);
                return;
            }
            touched.remove(released);
            System.arraycopy(multipliers, released + 1, multipliers, released, count - released - 1);
        }
    }
}
