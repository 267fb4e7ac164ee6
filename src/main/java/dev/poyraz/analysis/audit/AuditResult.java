package dev.poyraz.analysis.audit;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an audit found. A figure that cannot be had is null. */
@Schema(name = "AuditResult")
public record AuditResult(
        @Schema(description = "Whether the turbines' efficiencies differ by more than noise")
        boolean turbinesDiffer,

        @Schema(description = "The least efficient first") List<Turbine> turbines,
        @Schema(description = "The costliest first") List<Finding> findings,
        List<ScenarioResult> scenarios,

        @Schema(
                description =
                        "In the lowest quarter of every whole-span panel that finds inefficiency, if two or more do")
        List<String> worstInEveryScenario,

        @Schema(description = "Of the records") @Nullable LocalDate lastDay) {

    /** Potential is the sum of the four energies after it. Money is for the three losses. */
    @Schema(name = "AuditTurbine")
    public record Turbine(
            String name,
            double ratedPowerKw,

            @Schema(description = "While running at part load, against the farm's frontier") @Nullable
            Double efficiency,

            @Nullable Double efficiencyLow,
            @Nullable Double efficiencyHigh,
            double potentialMwh,
            double producedMwh,
            double stoppedMwh,
            double deratedMwh,

            @Schema(description = "Negative above the fleet's curve")
            double underPerformanceMwh,

            @Nullable Double lostMoney,
            @Nullable Double timeAvailability,
            @Nullable Double energyAvailability,
            double missingHours,
            double invalidHours,

            @Schema(description = "Between the first and last record that is used; neither missing nor invalid")
            double excludedHours) {}

    /** Something to act on. */
    @Schema(name = "AuditFinding")
    public record Finding(
            @Schema(enumeration = {"performance-drop", "long-stop", "long-derating", "no-records"})
            String kind,

            String turbine,
            LocalDate since,

            @Schema(description = "Its last day; null if it lasts to the end of the records") @Nullable
            LocalDate until,

            @Schema(
                    description =
                            "The share lost: at part load during a drop, of those weeks' potential in a derating, or of the turbine's whole potential in a stop")
            double size,

            double lostMwh,
            @Nullable Double lostMoney,

            @Schema(enumeration = {"lost-power", "anemometer-drift", "unclear"}) @Nullable
            String resembles,

            String text) {}
}
