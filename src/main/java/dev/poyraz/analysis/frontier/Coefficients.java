package dev.poyraz.analysis.frontier;

import dev.poyraz.efficiency.Coefficient;
import dev.poyraz.science.frontier.Basis;
import dev.poyraz.science.frontier.FrontierFit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    static List<Coefficient> of(FrontierStudy study, FrontierRows rows, FrontierFit fit) {
        List<Coefficient> all = new ArrayList<>();
        boolean linear = study.function() == FrontierFunction.COBB_DOUGLAS;
        Coefficient.addFrontier(all, study.regressorNames(), linear ? collinear(rows) : new int[0], fit);
        if (linear && study.inputs().size() > 1) {
            all.add(Coefficient.untested(
                    "Returns to scale",
                    fit.sum(IntStream.rangeClosed(1, study.inputs().size()).toArray())));
        }
        Stream<String> effects = FrontierStudy.names(study.effects()).stream().map(name -> "Effect of " + name);
        String constant = study.effects().isEmpty() ? "Mu" : "Effects' constant";
        Coefficient.addAll(
                all, study.effectsConstant() ? Stream.concat(Stream.of(constant), effects) : effects, fit.effects());
        fit.eta().ifPresent(eta -> all.add(Coefficient.tested("Eta, per " + rows.periods().step, eta)));
        Coefficient.addVariances(all, fit);
        return all;
    }
}
