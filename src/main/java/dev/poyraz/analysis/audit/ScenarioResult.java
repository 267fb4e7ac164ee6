package dev.poyraz.analysis.audit;

import dev.poyraz.efficiency.Coefficient;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.hipparchus.stat.inference.OneWayAnova;
import org.jspecify.annotations.Nullable;

/** One scenario of the published study. A figure that cannot be had is null. */
@Schema(name = "AuditScenario")
public record ScenarioResult(
        int number,
        String title,

        @Schema(description = "What was skipped and why, and other cautions")
        List<String> notes,

        @Schema(description = "The whole span, then each twelve months; empty if the scenario was skipped")
        List<Fit> panels,

        @Schema(description = "Each period alone") List<Fit> periods,
        @Schema(description = "The least efficient first") List<Score> turbines,

        @Schema(description = "Of the periods' scores, across turbines") @Nullable
        Anova anova) {

    /** A half-normal Cobb-Douglas frontier. Its scores go by the turbines' names. */
    @Schema(name = "AuditFit")
    public record Fit(
            String span,
            int rows,
            String verdict,
            double gamma,
            double likelihoodRatio,
            double criticalValue,
            List<Coefficient> coefficients,
            Map<String, Double> efficiencies) {
        boolean findsInefficiency() {
            return likelihoodRatio > criticalValue;
        }
    }

    /** The whole-span panel's score; the geometric and plain means of the periods' scores, the latter with its 95% interval; and DEA's geometric mean. */
    @Schema(name = "AuditScore")
    public record Score(
            String name,
            @Nullable Double panel,
            @Nullable Double geometricMean,
            @Nullable Double mean,
            @Nullable Double low,
            @Nullable Double high,
            @Nullable Double dea) {}

    /** One-way analysis of variance. */
    @Schema(name = "AuditAnova")
    public record Anova(double f, double pValue) {
        static @Nullable Anova of(List<double[]> groups) {
            double f = groups.size() < 2 ? Double.NaN : new OneWayAnova().anovaFValue(groups);
            return Double.isFinite(f) ? new Anova(f, new OneWayAnova().anovaPValue(groups)) : null;
        }
    }
}
