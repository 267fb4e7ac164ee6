package dev.poyraz.siting.investor;

import dev.poyraz.web.Form;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the fields of the tag {@code investorOptions}. Forms take percentages where the API takes fractions. */
public final class InvestorFields {
    private static final Predicate<String> IS_PERCENTAGE =
            Pattern.compile("(losses|uncertainties)\\..*|costs\\.discountRate").asMatchPredicate();

    private InvestorFields() {}

    public static @Nullable Losses losses(Form form) {
        Losses losses = new Losses(
                form.percent("losses.wakes"),
                form.percent("losses.availability"),
                form.percent("losses.electrical"),
                form.percent("losses.performance"),
                form.percent("losses.environment"),
                form.percent("losses.curtailment"),
                form.percent("losses.other"));
        return losses.equals(Losses.USUAL) ? null : losses;
    }

    public static @Nullable Uncertainties uncertainties(Form form) {
        Uncertainties parts = new Uncertainties(
                form.percent("uncertainties.windData"),
                form.percent("uncertainties.height"),
                form.percent("uncertainties.futureClimate"),
                form.percent("uncertainties.seasons"),
                form.percent("uncertainties.powerCurve"),
                form.percent("uncertainties.losses"),
                form.percent("uncertainties.means"),
                form.percent("uncertainties.yearToYear"));
        return parts.equals(Uncertainties.USUAL) ? null : parts;
    }

    public static @Nullable Costs costs(Form form) {
        Costs costs = new Costs(
                form.optional("costs.currency"),
                form.number("costs.capitalPerKw"),
                form.number("costs.pricePerMwh"),
                form.number("costs.yearlyPerKw"),
                form.whole("costs.lifetimeYears"),
                form.percent("costs.discountRate"));
        return costs.equals(new Costs(null, null, null, null, null, null)) ? null : costs;
    }

    /** For a form that shows parameters. */
    public static Form inPercent(Form form) {
        return form.inPercent(IS_PERCENTAGE);
    }
}
