package dev.poyraz.analysis.frontier;

import dev.poyraz.platform.Digits;
import dev.poyraz.science.frontier.FrontierFit;
import dev.poyraz.science.frontier.Verdict;
import dev.poyraz.series.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says in plain words what is wrong with a fit, and what to do about it. */
final class FrontierWarnings {
    private static final int ROWS_FOR_EACH_PARAMETER = 5;

    private FrontierWarnings() {}

    static List<String> of(FrontierStudy study, FrontierRows rows, FrontierFit fit) {
        List<String> warnings = new ArrayList<>();
        String remedy =
                study.model().isPanel() ? "" : " A panel, with several periods for each unit, usually cures this.";
        switch (fit.verdict()) {
            case REGULAR -> {}
            case NO_INEFFICIENCY ->
                warnings.add(
                        "Gamma is 0: ordinary least squares fits best, so there are no stochastic scores and no t-values. "
                                + "That does not show that all are efficient; a shortfall that all share cannot be seen.");
            case NO_NOISE ->
                warnings.add(
                        "Gamma is 1: the best fit has no noise and blames every deviation on inefficiency. Small samples do this by chance. "
                                + "The scores are rough, and there are no standard errors, t-values or intervals."
                                + remedy);
            case UNDETERMINED ->
                warnings.add(
                        "These rows do not fix all the model's parameters: very different values fit equally well. "
                                + "Trust at most the order of the scores, not their level. There are no standard errors, t-values or intervals. Try the half-normal.");
        }
        if (!study.model().isPanel() && fit.skewness() > 0) {
            warnings.add("The residuals have the wrong skew (+" + Digits.fixed(fit.skewness(), 2)
                    + "): their long tail lies above the fitted line, while inefficiency makes one below it.");
        }
        if (fit.inefficiency() != study.distribution().inefficiency() && fit.verdict() != Verdict.NO_INEFFICIENCY) {
            warnings.add(
                    "The truncated normal fits ever better as its mean falls without end. Its limit is the exponential distribution, which is reported instead.");
        }
        List<String> collinear = Arrays.stream(Coefficients.collinear(rows))
                .mapToObj(input -> Columns.quoted(study.inputs().get(input)))
                .toList();
        if (!collinear.isEmpty()) {
            warnings.add(
                    Digits.listed(collinear, 10)
                            + " move almost in step, as rotor and generator speed do through a gearbox. "
                            + "Their separate coefficients mean nothing; for proportional inputs, read their sum. The scores are hardly affected.");
        }
        if (rows.places.length < ROWS_FOR_EACH_PARAMETER * study.unknowns()) {
            warnings.add(Digits.counted(rows.places.length, "row") + " are few for " + study.unknowns()
                    + " parameters. Expect the order of the scores to change with other data.");
        }
        warnings.addAll(rows.warnings);
        warnings.addAll(study.table().reading().warnings());
        return warnings;
    }
}
