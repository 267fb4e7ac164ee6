package dev.poyraz.science.frontier;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows that a frontier is fitted to. Columns are arrays with a value for each row, and are not copied. */
public final class Sample {
    /** Of a panel whose frontier has regressors. */
    public static final int FEWEST_UNITS = 3;

    final double[] output;
    final Basis regressors;

    /** Those of a unit share one inefficiency. */
    final int[][] rowsByUnit;

    /** Each row's period less the last of the whole panel; empty if inefficiency does not change with time. */
    final double[] lags;

    /** Explain the mean of a truncated normal. They must not change within a unit. */
    final Basis effects;

    private Sample(double[] output, Basis regressors, int[][] rowsByUnit, double[] lags, Basis effects) {
        this.output = output;
        this.regressors = regressors;
        this.rowsByUnit = rowsByUnit;
        this.lags = lags;
        this.effects = effects;
    }

    /**
     * A cross-section. A constant is put before the regressors.
     *
     * @throws Basis.Dependent if a regressor repeats what those before it say
     */
    public static Sample of(double[] output, List<double[]> regressors) {
        int rows = output.length;
        int[][] alone =
                IntStream.range(0, rows).mapToObj(row -> new int[] {row}).toArray(int[][]::new);
        return new Sample(
                output, Basis.of(rows, true, regressors), alone, new double[0], Basis.of(rows, true, List.of()));
    }

    /** A panel, in which rows with the same number belong to one unit. */
    public Sample inUnits(int[] units) {
        int[][] grouped = IntStream.range(0, units.length)
                .boxed()
                .collect(Collectors.groupingBy(row -> units[row], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> rows.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        return new Sample(output, regressors, grouped, lags, effects);
    }

    /** Battese and Coelli (1992): inefficiency is exp(-eta (period - last period)) times the unit's own. */
    public Sample varyingOver(double[] periods) {
        double last = Arrays.stream(periods).max().orElseThrow();
        return new Sample(
                output,
                regressors,
                rowsByUnit,
                Arrays.stream(periods).map(period -> period - last).toArray(),
                effects);
    }

    /**
     * Battese and Coelli (1995).
     *
     * @throws Basis.Dependent if a column repeats what those before it say
     */
    public Sample explainedBy(boolean constant, List<double[]> columns) {
        return new Sample(output, regressors, rowsByUnit, lags, Basis.of(rows(), constant, columns));
    }

    Sample withOutput(double[] other) {
        return new Sample(other, regressors, rowsByUnit, lags, effects);
    }

    public int rows() {
        return output.length;
    }

    public int units() {
        return rowsByUnit.length;
    }

    /** Whether least squares leaves no error to split into noise and inefficiency. */
    public boolean fitsExactly() {
        return Basis.rootMeanSquare(regressors.residuals(output)) < 1e-9 * Math.max(1, Basis.rootMeanSquare(output));
    }

    public static int fewestRows(int parameters) {
        return parameters + 2;
    }

    boolean isCrossSection() {
        return units() == rows();
    }

    boolean variesInTime() {
        return lags.length > 0;
    }
}
