package dev.poyraz.analysis.frontier;

import dev.poyraz.report.Table;
import dev.poyraz.science.frontier.Basis;
import dev.poyraz.science.frontier.FrontierFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;

/** A fit's parameters by name, with the sums that mean more than their parts. */
public final class Coefficients {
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
        boolean linear = study.function() == FrontierFunction.COBB_DOUGLAS;
        addFrontier(all, study.regressorNames(), linear ? collinear(rows) : new int[0], fit);
        if (linear && study.inputs().size() > 1) {
            all.add(untested(
                    "Returns to scale",
                    fit.sum(IntStream.rangeClosed(1, study.inputs().size()).toArray())));
        }
        Stream<String> effects = FrontierStudy.names(study.effects()).stream().map(name -> "Effect of " + name);
        String constant = study.effects().isEmpty() ? "Mu" : "Effects' constant";
        addAll(all, study.effectsConstant() ? Stream.concat(Stream.of(constant), effects) : effects, fit.effects());
        fit.eta().ifPresent(eta -> all.add(tested("Eta, per " + rows.periods().step, eta)));
        addVariances(all, fit);
        return all;
    }

    /** With the sum of the regressors at the given places, if there are several. */
    public static List<FrontierResult.Coefficient> ofHalfNormal(
            List<String> regressors, int[] summed, FrontierFit fit) {
        List<FrontierResult.Coefficient> all = new ArrayList<>();
        addFrontier(all, regressors, summed, fit);
        addVariances(all, fit);
        return all;
    }

    /** Adds a coefficient's columns to a table. */
    public static <T> Table.Builder<T> columns(Table.Builder<T> table, Function<T, FrontierResult.Coefficient> of) {
        return table.text("Term", item -> of.apply(item).name())
                .number("Estimate", "", 5, item -> of.apply(item).estimate())
                .number("Standard error", "", 5, item -> of.apply(item).standardError())
                .number("t", "", 2, item -> of.apply(item).t())
                .number("p", "", 4, item -> of.apply(item).pValue());
    }

    private static void addFrontier(
            List<FrontierResult.Coefficient> all, List<String> regressors, int[] summed, FrontierFit fit) {
        addAll(all, Stream.concat(Stream.of("Constant"), regressors.stream()), fit.coefficients());
        if (summed.length > 1) {
            String name = Arrays.stream(summed).mapToObj(regressors::get).collect(Collectors.joining(" + "));
            all.add(tested(
                    name, fit.sum(Arrays.stream(summed).map(place -> place + 1).toArray())));
        }
    }

    private static void addVariances(List<FrontierResult.Coefficient> all, FrontierFit fit) {
        all.add(untested("Sigma squared", fit.sigmaSquared()));
        all.add(untested("Gamma", fit.gamma()));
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
