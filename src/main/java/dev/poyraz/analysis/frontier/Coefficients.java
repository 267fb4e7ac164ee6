package dev.poyraz.analysis.frontier;

import dev.poyraz.science.frontier.Basis;
import dev.poyraz.science.frontier.FrontierFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;

/** A fit's parameters by name, with the sums that mean more than their parts. */
final class Coefficients {
    /** At this, an input's own variation is 3% of its whole. */
    private static final double COLLINEAR = 1000;

    private Coefficients() {}

    /** The places of the inputs that are nearly combinations of the others. */
    static int[] collinear(FrontierRows rows) {
        double[] inflation = Basis.varianceInflation(rows.logInputs());
        return IntStream.range(0, inflation.length)
                .filter(input -> inflation[input] > COLLINEAR)
                .toArray();
    }

    static List<FrontierResult.Coefficient> of(FrontierStudy study, FrontierRows rows, FrontierFit fit) {
        List<FrontierResult.Coefficient> all = new ArrayList<>();
        addAll(all, Stream.concat(Stream.of("Constant"), study.regressorNames().stream()), fit.coefficients());
        if (study.function() == FrontierFunction.COBB_DOUGLAS && study.inputs().size() > 1) {
            int[] collinear = collinear(rows);
            if (collinear.length > 1 && collinear.length < study.inputs().size()) {
                String name = Arrays.stream(collinear)
                        .mapToObj(study.regressorNames()::get)
                        .collect(Collectors.joining(" + "));
                all.add(tested(
                        name,
                        fit.sum(Arrays.stream(collinear).map(input -> input + 1).toArray())));
            }
            all.add(untested(
                    "Returns to scale",
                    fit.sum(IntStream.rangeClosed(1, study.inputs().size()).toArray())));
        }
        Stream<String> effects = FrontierStudy.names(study.effects()).stream().map(name -> "Effect of " + name);
        String constant = study.effects().isEmpty() ? "Mu" : "Effects' constant";
        addAll(all, study.effectsConstant() ? Stream.concat(Stream.of(constant), effects) : effects, fit.effects());
        fit.eta().ifPresent(eta -> all.add(tested("Eta, per " + rows.periods().step, eta)));
        all.add(untested("Sigma squared", fit.sigmaSquared()));
        all.add(untested("Gamma", fit.gamma()));
        return all;
    }

    private static void addAll(
            List<FrontierResult.Coefficient> all, Stream<String> names, List<FrontierFit.Estimate> estimates) {
        Iterator<String> name = names.iterator();
        estimates.forEach(estimate -> all.add(tested(name.next(), estimate)));
    }

    private static FrontierResult.Coefficient tested(String name, FrontierFit.Estimate estimate) {
        double t = estimate.value() / estimate.standardError();
        return Double.isFinite(t)
                ? new FrontierResult.Coefficient(
                        name, estimate.value(), estimate.standardError(), t, Erf.erfc(Math.abs(t) / Math.sqrt(2)))
                : untested(name, estimate);
    }

    /** Zero is a boundary for the variances, where t does not hold, and of no interest for returns to scale. */
    private static FrontierResult.Coefficient untested(String name, FrontierFit.Estimate estimate) {
        double error = estimate.standardError();
        return new FrontierResult.Coefficient(name, estimate.value(), Double.isNaN(error) ? null : error, null, null);
    }
}
