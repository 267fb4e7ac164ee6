package dev.poyraz.science.finance;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** Capital is spent at the start. The same income and running cost fall at the end of each year, in constant money and before tax. */
public record Investment(
        double capital, double yearlyCost, double pricePerMwh, int lifetimeYears, double discountRate) {
    private static final double LEAST_RATE = -0.99;
    private static final double MOST_RATE = 100;

    /**
     * What an annual energy brings. A figure that does not exist is null.
     *
     * @param lcoePerMwh the price at which the net present value is zero
     * @param irr the discount rate at which it is zero
     * @param paybackYears null if that is beyond the lifetime, as is the discounted one
     */
    public record Returns(
            @Nullable Double lcoePerMwh,
            double npv,
            @Nullable Double irr,
            @Nullable Double paybackYears,
            @Nullable Double discountedPaybackYears) {}

    public Returns returnsOf(double annualMwh) {
        double net = annualMwh * pricePerMwh - yearlyCost;
        DoubleUnaryOperator npv = rate -> net * annuity(rate) - capital;
        boolean hasRate = npv.applyAsDouble(LEAST_RATE) > 0 && npv.applyAsDouble(MOST_RATE) < 0;
        return new Returns(
                annualMwh > 0 ? (capital / annuity(discountRate) + yearlyCost) / annualMwh : null,
                npv.applyAsDouble(discountRate),
                hasRate ? new BrentSolver(1e-12).solve(500, npv::applyAsDouble, LEAST_RATE, MOST_RATE, 0.1) : null,
                payback(net, 0),
                payback(net, discountRate));
    }

    /** The present value of 1 a year. */
    private double annuity(double rate) {
        return rate == 0 ? lifetimeYears : -Math.expm1(-lifetimeYears * Math.log1p(rate)) / rate;
    }

    /** Straight within the year in which it happens. */
    private @Nullable Double payback(double net, double rate) {
        double owed = capital;
        for (int year = 1; year <= lifetimeYears; year++) {
            double income = net / Math.pow(1 + rate, year);
            if (income >= owed) {
                return year - 1 + owed / income;
            }
            owed -= income;
        }
        return null;
    }
}
