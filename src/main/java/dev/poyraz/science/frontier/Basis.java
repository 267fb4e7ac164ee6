package dev.poyraz.science.frontier;

import dev.poyraz.science.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Columns made orthogonal, each with a mean square of one. A search in these coordinates is as easy for rotor and
 * generator speed together as for either alone. Library QR routines form a square Q, too large for long tables.
 */
public final class Basis {
    private static final double LEAST_NEW_SHARE = 1e-9;

    final double[][] columns;
    final boolean hasConstant;

    /** Upper triangular: the given columns are the orthogonal ones times this. */
    private final double[][] factor;

    /** A column is constant, or a combination of those before it. */
    public static final class Dependent extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final int column;

        Dependent(int column) {
            this.column = column;
        }

        /** Its place among the given columns. */
        public int column() {
            return column;
        }
    }

    private Basis(double[][] columns, boolean hasConstant) {
        this.columns = columns;
        this.hasConstant = hasConstant;
        factor = new double[columns.length][columns.length];
        for (int column = 0; column < columns.length; column++) {
            Checkpoint.pass();
            double[] values = columns[column];
            double before = rootMeanSquare(values);
            // A second pass removes what rounding left of the earlier columns.
            for (int turn = 0; turn < 2 * column; turn++) {
                factor[turn % column][column] += remove(columns[turn % column], values);
            }
            double size = rootMeanSquare(values);
            if (size <= LEAST_NEW_SHARE * before) {
                throw new Dependent(hasConstant ? column - 1 : column);
            }
            factor[column][column] = size;
            Arrays.setAll(values, row -> values[row] / size);
        }
    }

    static Basis of(int rows, boolean constant, List<double[]> given) {
        double[] ones = new double[rows];
        Arrays.fill(ones, 1);
        Stream<double[]> first = constant ? Stream.of(ones) : Stream.empty();
        return new Basis(
                Stream.concat(first, given.stream().map(double[]::clone)).toArray(double[][]::new), constant);
    }

    /** For each column, by what factor its likeness to the others inflates the variance of its coefficient. */
    public static double[] varianceInflation(List<double[]> given) {
        int rows = given.get(0).length;
        return IntStream.range(0, given.size())
                .mapToDouble(column -> {
                    List<double[]> others = new ArrayList<>(given);
                    double[] own = others.remove(column);
                    double spread = rootMeanSquare(of(rows, true, List.of()).residuals(own));
                    return Math.pow(
                            spread / rootMeanSquare(of(rows, true, others).residuals(own)), 2);
                })
                .toArray();
    }

    int size() {
        return columns.length;
    }

    double[] row(int row) {
        return Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
    }

    /** Least squares, in the orthogonal coordinates. */
    double[] project(double[] values) {
        return Arrays.stream(columns)
                .mapToDouble(column -> dot(column, values) / values.length)
                .toArray();
    }

    double[] residuals(double[] values) {
        double[] left = values.clone();
        Arrays.stream(columns).forEach(column -> remove(column, left));
        return left;
    }

    /** The values less the combination of the orthogonal columns that leads the coordinates. */
    double[] subtract(double[] values, double[] coordinates) {
        double[] left = values.clone();
        for (int column = 0; column < columns.length; column++) {
            addTo(left, -coordinates[column], columns[column]);
        }
        return left;
    }

    /** The coefficients of the given columns that make the same combination as these coordinates. */
    double[] coefficients(double[] coordinates) {
        double[] solved = coordinates.clone();
        for (int row = solved.length - 1; row >= 0; row--) {
            for (int column = row + 1; column < solved.length; column++) {
                solved[row] -= factor[row][column] * solved[column];
            }
            solved[row] /= factor[row][row];
        }
        return solved;
    }

    static double rootMeanSquare(double[] values) {
        return Math.sqrt(dot(values, values) / values.length);
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** The target may be the longer. */
    static void addTo(double[] target, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            target[i] += factor * values[i];
        }
    }

    private static double remove(double[] unitColumn, double[] values) {
        double share = dot(unitColumn, values) / values.length;
        addTo(values, -share, unitColumn);
        return share;
    }
}
