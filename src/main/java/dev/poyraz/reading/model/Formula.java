package dev.poyraz.reading.model;

import dev.poyraz.science.air.Air;
import dev.poyraz.science.exergy.BalanceModel;
import dev.poyraz.science.exergy.ExergyMethod;
import dev.poyraz.science.exergy.MengiMetlek;
import dev.poyraz.science.exergy.SecondLaw;
import dev.poyraz.science.exergy.WeibullSpread;
import dev.poyraz.science.turbine.PowerCurve;
import dev.poyraz.science.turbine.Turbine;
import dev.poyraz.science.wind.Weibull;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The calculation that a network stands in for: the electricity by the second law, or the exergy as published.
 *
 * @param polynomial whether the published method takes the paper's polynomial instead of the curve
 * @param weibullShape over which a mean speed is spread; null if the speed is taken as it is
 */
public record Formula(
        ExergyMethod method,
        List<PowerCurve.Point> curve,
        boolean polynomial,
        double sweptAreaM2,
        double cutOutMs,
        double aboveThermometerM,
        double aboveBarometerM,
        @Nullable Double weibullShape) {
    private static final int QUANTILES = 200;

    /** From the air at the sensors and the wind at the hub. */
    public interface Calculator {
        double kw(Air air, double speedMs);
    }

    public Formula spreadOver(@Nullable Double shape) {
        return new Formula(method, curve, polynomial, sweptAreaM2, cutOutMs, aboveThermometerM, aboveBarometerM, shape);
    }

    /** Not safe for use by several threads. */
    public Calculator calculator() {
        PowerCurve powers = new PowerCurve(curve);
        Turbine turbine = new Turbine(powers, sweptAreaM2, powers.peakKw(), cutOutMs);
        if (method == ExergyMethod.SECOND_LAW) {
            SecondLaw steady = new SecondLaw(turbine, SecondLaw.USUAL_DRIVETRAIN_EFFICIENCY);
            BalanceModel model = weibullShape == null ? steady : new WeibullSpread(steady, weibullShape);
            return (air, speedMs) -> model.at(
                            speedMs,
                            air.raisedBy(aboveThermometerM, aboveBarometerM).density())
                    .electricKw();
        }
        MengiMetlek published = MengiMetlek.of(turbine, polynomial);
        Weibull spread = weibullShape == null ? null : Weibull.withMean(1, weibullShape);
        double[] factors = spread == null
                ? new double[] {1}
                : IntStream.range(0, QUANTILES)
                        .mapToDouble(part -> spread.exceededBy((part + 0.5) / QUANTILES))
                        .toArray();
        return (air, speedMs) -> Arrays.stream(factors)
                .map(factor -> published.at(factor * speedMs, air).exergyKw())
                .average()
                .orElseThrow();
    }
}
