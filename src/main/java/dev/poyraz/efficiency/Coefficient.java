package dev.poyraz.efficiency;

import dev.poyraz.report.Table;
import dev.poyraz.science.frontier.FrontierFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;

/** A fit's parameter by name. The p-value is two-sided, from the normal distribution. */
@Schema(name = "FrontierCoefficient")
public record Coefficient(
        String name,
        double estimate,
        @Nullable Double standardError,
        @Nullable Double t,
        @Nullable Double pValue) {
    /** With the sum of the regressors at the given places, if there are several. */
    public static List<Coefficient> ofHalfNormal(List<String> regressors, int[] summed, FrontierFit fit) {
        List<Coefficient> all = new ArrayList<>();
        addFrontier(all, regressors, summed, fit);
        addVariances(all, fit);
        return all;
    }

    /** Adds a coefficient's columns to a table. */
    public static <T> Table.Builder<T> columns(Table.Builder<T> table, Function<T, Coefficient> of) {
        return table.text("Term", item -> of.apply(item).name())
                .number("Estimate", "", 5, item -> of.apply(item).estimate())
                .number("Standard error", "", 5, item -> of.apply(item).standardError())
                .number("t", "", 2, item -> of.apply(item).t())
                .number("p", "", 4, item -> of.apply(item).pValue());
    }

    public static void addFrontier(List<Coefficient> all, List<String> regressors, int[] summed, FrontierFit fit) {
        addAll(all, Stream.concat(Stream.of("Constant"), regressors.stream()), fit.coefficients());
        if (summed.length > 1) {
            String name = Arrays.stream(summed).mapToObj(regressors::get).collect(Collectors.joining(" + "));
            all.add(tested(
                    name, fit.sum(Arrays.stream(summed).map(place -> place + 1).toArray())));
        }
    }

    public static void addVariances(List<Coefficient> all, FrontierFit fit) {
        all.add(untested("Sigma squared", fit.sigmaSquared()));
        all.add(untested("Gamma", fit.gamma()));
    }

    public static void addAll(List<Coefficient> all, Stream<String> names, List<FrontierFit.Estimate> estimates) {
        Iterator<String> name = names.iterator();
        estimates.forEach(estimate -> all.add(tested(name.next(), estimate)));
    }

    public static Coefficient tested(String name, FrontierFit.Estimate estimate) {
        double t = estimate.value() / estimate.standardError();
        return Double.isFinite(t)
                ? new Coefficient(
                        name, estimate.value(), estimate.standardError(), t, Erf.erfc(Math.abs(t) / Math.sqrt(2)))
                : untested(name, estimate);
    }

    /** Zero is a boundary for the variances, where t does not hold, and of no interest for returns to scale. */
    public static Coefficient untested(String name, FrontierFit.Estimate estimate) {
        double error = estimate.standardError();
        return new Coefficient(name, estimate.value(), Double.isNaN(error) ? null : error, null, null);
    }
}
