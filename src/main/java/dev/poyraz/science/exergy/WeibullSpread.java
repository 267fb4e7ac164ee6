package dev.poyraz.science.exergy;

import dev.poyraz.science.turbine.Turbine;
import dev.poyraz.science.wind.Weibull;
import java.util.HashMap;
import java.util.Map;

/**
 * The mean balance of a day or month of which only the mean speed is known: the steady balance, integrated over a
 * Weibull distribution with that mean. The curve applied to the mean itself would miss the energy of the windy hours.
 *
 * <p>The integral depends on two numbers: the mean and the cut-out, both as equivalent speeds. It is tabulated over
 * them as records ask for it, so that a record costs four look-ups. Not safe for use by several threads.
 */
public final class WeibullSpread implements BalanceModel {
    private static final double CELL_MS = 0.05;
    private static final int SAMPLES_IN_CELL = 10; // resolves the step at cut-in
    private static final double LOG_MEAN_STEP = 0.004;
    private static final double LEAST_MEAN_MS = 0.05;

    /** The range of (rho / 1.225)^(1/3) from the highest inhabited ground to the coldest coast. */
    private static final double THINNEST = 0.6;

    private static final double DENSEST = 1.25;

    private final Turbine turbine;
    private final double shape;
    private final Weibull unitMean;
    private final double cubeFactor;
    private final Balance[] cells;
    private final int firstCutOutCell;
    private final Map<Integer, Balance[]> integralsByMean = new HashMap<>();

    public WeibullSpread(SecondLaw steady, double shape) {
        this.turbine = steady.turbine();
        this.shape = shape;
        this.unitMean = Weibull.withMean(1, shape);
        this.cubeFactor = unitMean.meanCube();
        this.firstCutOutCell = (int) (THINNEST * turbine.cutOutMs() / CELL_MS);
        this.cells = new Balance[(int) (DENSEST * turbine.cutOutMs() / CELL_MS) + 2];
        for (int cell = 0; cell < cells.length; cell++) {
            Balance mean = Balance.NONE;
            for (int sample = 0; sample < SAMPLES_IN_CELL; sample++) {
                double speed = CELL_MS * (cell + (sample + 0.5) / SAMPLES_IN_CELL);
                mean = mean.plus(steady.running(speed), 1.0 / SAMPLES_IN_CELL);
            }
            cells[cell] = mean;
        }
    }

    @Override
    public Balance at(double meanSpeedMs, double density) {
        double toEquivalent = Turbine.equivalentSpeedMs(1, density);
        double row = Math.log(Math.max(meanSpeedMs * toEquivalent, LEAST_MEAN_MS)) / LOG_MEAN_STEP;
        double column =
                Math.min(Math.max(toEquivalent, THINNEST), DENSEST) * turbine.cutOutMs() / CELL_MS - firstCutOutCell;
        int below = (int) Math.floor(row);
        Balance running = Balance.NONE
                .plus(upToCutOut(below, column), below + 1 - row)
                .plus(upToCutOut(below + 1, column), row - below);
        return new Balance(
                cubeFactor * turbine.windPowerKw(meanSpeedMs, density),
                running.takenKw(),
                running.shaftKw(),
                running.electricKw(),
                running.claimedKw(),
                running.heldKw(),
                unitMean.exceedance(turbine.cutOutMs() / meanSpeedMs));
    }

    private Balance upToCutOut(int row, double column) {
        Balance[] integrals = integralsByMean.computeIfAbsent(row, this::integrate);
        int left = (int) column;
        return Balance.NONE.plus(integrals[left], left + 1 - column).plus(integrals[left + 1], column - left);
    }

    /** The integral from zero to each cell edge at which cut-out can lie. */
    private Balance[] integrate(int row) {
        Weibull speeds = Weibull.withMean(Math.exp(row * LOG_MEAN_STEP), shape);
        Balance[] integrals = new Balance[cells.length - firstCutOutCell];
        Balance sum = Balance.NONE;
        double above = 1;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cell >= firstCutOutCell) {
                integrals[cell - firstCutOutCell] = sum;
            }
            double aboveNext = speeds.exceedance((cell + 1) * CELL_MS);
            sum = sum.plus(cells[cell], above - aboveNext);
            above = aboveNext;
        }
        return integrals;
    }
}
