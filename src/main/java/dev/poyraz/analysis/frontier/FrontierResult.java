package dev.poyraz.analysis.frontier;

import dev.poyraz.efficiency.Coefficient;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a frontier run found. A figure that the fit cannot give is null. */
@Schema(name = "FrontierResult")
public record FrontierResult(
        @Schema(enumeration = {"regular", "no-inefficiency", "no-noise", "undetermined"})
        String verdict,

        @Schema(description = "Exponential where a truncated normal ran into that limit")
        FrontierDistribution distribution,

        double logLikelihood,
        double leastSquaresLogLikelihood,
        double sigmaSquared,
        double gamma,

        @Schema(description = "Over units in a panel, and over rows otherwise") @Nullable
        Double meanEfficiency,

        Test likelihoodRatio,
        List<Coefficient> coefficients,

        @Schema(description = "The least efficient first; empty without a unit column")
        List<UnitScore> units,

        List<RowScore> rows) {

    /** Of "there is no inefficiency". The critical value is for 5%, and is simulated if there are draws. */
    @Schema(name = "FrontierTest")
    public record Test(
            double statistic,
            int degreesOfFreedom,
            double criticalValue,
            double pValue,
            int draws,
            boolean significant) {}

    /** Means over a unit's rows. It has an interval only if all of them share one inefficiency. */
    @Schema(name = "FrontierUnit")
    public record UnitScore(
            String name,
            int rows,
            @Nullable Double efficiency,
            @Nullable Double low,
            @Nullable Double high,
            @Nullable Double dea) {}

    /** Rows count from 1, below the headings. */
    @Schema(name = "FrontierRow")
    public record RowScore(
            int row,
            String unit,
            String period,
            @Nullable Double efficiency,
            @Nullable Double low,
            @Nullable Double high,
            @Nullable DeaScores dea) {}

    /** Farrell's scores: at most 1 for inputs, at least 1 for output. */
    @Schema(name = "FrontierDea")
    public record DeaScores(double inputCrs, double inputVrs, double outputCrs, double outputVrs) {
        /** Output as a share of the most that the inputs allow, as the stochastic score is. */
        double share() {
            return 1 / outputVrs;
        }
    }
}
