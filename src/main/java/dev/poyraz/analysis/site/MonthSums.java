package dev.poyraz.analysis.site;

import dev.poyraz.science.exergy.Balance;
import dev.poyraz.science.wind.TypicalYear;
import java.util.Arrays;

/** Sums over the records of a span of time, by calendar month. */
final class MonthSums {
    private final int[] records = new int[12];
    private final double[] speedsMs = new double[12];
    private final double[] densities = new double[12];
    private final Balance[] balances = new Balance[12];

    /** Means over a month or a typical year. */
    record Mean(double speedMs, double density, Balance balance) {}

    MonthSums() {
        Arrays.fill(balances, Balance.NONE);
    }

    void add(int month, double speedMs, double density, Balance balance) {
        records[month]++;
        speedsMs[month] += speedMs;
        densities[month] += density;
        balances[month] = balances[month].plus(balance, 1);
    }

    int records(int month) {
        return records[month];
    }

    Mean ofMonth(int month) {
        double[] weights = new double[12];
        weights[month] = 1.0 / records[month];
        return weighted(weights);
    }

    Mean ofYear() {
        return weighted(TypicalYear.recordWeights(records));
    }

    private Mean weighted(double[] weights) {
        double speedMs = 0;
        double density = 0;
        Balance balance = Balance.NONE;
        for (int month = 0; month < 12; month++) {
            speedMs += weights[month] * speedsMs[month];
            density += weights[month] * densities[month];
            balance = balance.plus(balances[month], weights[month]);
        }
        return new Mean(speedMs, density, balance);
    }
}
