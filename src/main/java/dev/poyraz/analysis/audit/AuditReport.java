package dev.poyraz.analysis.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.report.Chart;
import dev.poyraz.report.KeyFigure;
import dev.poyraz.report.Report;
import dev.poyraz.report.Section;
import dev.poyraz.report.Table;
import dev.poyraz.science.operations.DropScan;
import dev.poyraz.science.operations.FarmAudit;
import dev.poyraz.science.operations.FleetCurve;
import dev.poyraz.series.Columns;
import dev.poyraz.series.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An audit in words, with the like-for-like answer first. */
record AuditReport(AuditStudy study, AuditResult result, List<String> names, FarmAudit farm) {
    private static final int MOST_FINDINGS = 8;
    private static final double NOTABLE_UNKNOWN_TIME = 0.05;

    Report build() {
        List<Report.Page> pages = Stream.concat(
                        IntStream.range(0, names.size())
                                .mapToObj(place -> new TurbinePage(names.get(place), place, farm, result).build()),
                        result.scenarios().stream()
                                .filter(scenario -> !scenario.panels().isEmpty())
                                .map(ScenarioSections::page))
                .toList();
        return new Report(
                        finding(),
                        figures(),
                        warnings(),
                        List.of(findings(), ranking(), energy(), ScenarioSections.overview(result), basis()))
                .withPages(pages);
    }

    private String finding() {
        // A loss that still goes on comes before a dearer one that is over.
        String answer = result.findings().stream()
                .filter(finding -> !Findings.DRIFT.equals(finding.resembles())
                        && !finding.kind().equals(Findings.SILENCE))
                .min(Comparator.comparing(finding -> finding.until() != null))
                .map(finding -> !result.turbinesDiffer()
                        ? finding.text()
                        : finding.until() == null
                                ? finding.text() + " Over the whole span, " + leastEfficient()
                                : leastEfficient() + " " + finding.text())
                .orElseGet(this::comparison);
        List<String> silent = result.findings().stream()
                .filter(finding -> finding.kind().equals(Findings.SILENCE) && finding.until() == null)
                .map(AuditResult.Finding::turbine)
                .toList();
        return silent.isEmpty()
                ? answer
                : "There are no recent records for " + Digits.listed(silent, 5) + ". " + answer;
    }

    private String comparison() {
        List<Integer> compared = farm.ranking().compared();
        if (compared.isEmpty()) {
            return "Stops and derating cost about "
                    + Digits.roughly(sum(turbine -> turbine.stoppedMwh() + turbine.deratedMwh()))
                    + " MWh. A ranking needs two turbines of one type that run together for four weeks.";
        }
        List<String> others = IntStream.range(0, names.size())
                .filter(place -> !compared.contains(place))
                .mapToObj(names::get)
                .toList();
        return leastEfficient()
                + (others.isEmpty()
                        ? ""
                        : " " + Digits.listed(others, 5)
                                + " could not be compared, for another rating or too little running.");
    }

    private String leastEfficient() {
        AuditResult.Turbine worst = result.turbines().get(0);
        if (result.turbinesDiffer()) {
            boolean suspect = result.findings().stream()
                    .anyMatch(finding ->
                            finding.turbine().equals(worst.name()) && Findings.DRIFT.equals(finding.resembles()));
            return worst.name() + " is the least efficient while running, at "
                    + Digits.percent(requireNonNull(worst.efficiency())) + " of the farm's frontier."
                    + (suspect ? " Its anemometer is suspect, though." : "");
        }
        return "On average over the whole span, no turbine runs less efficiently than the others by more than noise.";
    }

    private List<KeyFigure> figures() {
        double stopped = sum(AuditResult.Turbine::stoppedMwh);
        double derated = sum(AuditResult.Turbine::deratedMwh);
        List<KeyFigure> figures = new ArrayList<>(List.of(
                KeyFigure.of(
                        "Produced",
                        sum(AuditResult.Turbine::producedMwh),
                        "MWh",
                        "By " + Digits.counted(names.size(), "turbine")),
                KeyFigure.of("Lost to stops", stopped, "MWh", "Standing in usable wind"),
                KeyFigure.of("Lost to derating", derated, "MWh", "Running far below the curve"),
                KeyFigure.percent(
                        "Energy availability",
                        1 - (stopped + derated) / sum(AuditResult.Turbine::potentialMwh),
                        "What stops and derating left of the potential")));
        Double money = study.money(stopped + derated);
        if (money != null) {
            figures.add(KeyFigure.of("Their cost", money, "", "Stops and derating, at your price"));
        }
        return figures;
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> patchy = result.turbines().stream()
                .filter(turbine -> unknownShare(turbine) > NOTABLE_UNKNOWN_TIME)
                .map(turbine -> turbine.name() + " (" + Digits.percent(unknownShare(turbine)) + ")")
                .toList();
        if (!patchy.isEmpty()) {
            warnings.add("Records are missing or invalid for much of the time at " + Digits.listed(patchy, 5)
                    + ". Losses in that time are not counted, and turbines often stop logging when they stop.");
        }
        List<String> ratings = result.turbines().stream()
                .map(turbine -> Digits.roughly(turbine.ratedPowerKw()) + " kW")
                .distinct()
                .toList();
        if (ratings.size() > 1) {
            warnings.add("The turbines level off at " + Digits.listed(ratings, 5)
                    + ", so each group has its own curve, and a turbine alone in its group has no score. "
                    + "If they are of one type and some are held down, give the rated power and run again.");
        }
        List<String> unscanned = IntStream.range(0, names.size())
                .filter(place -> !farm.isScanned(place))
                .mapToObj(names::get)
                .toList();
        if (!unscanned.isEmpty()) {
            warnings.add("Lasting drops could not be looked for at " + Digits.listed(unscanned, 5) + ": that needs "
                    + (DropScan.WEEKS_BEFORE + DropScan.WEEKS_WITHIN) + " weeks of running beside another turbine.");
        }
        Double nameplate = study.ratedPowerKw();
        double shown = FleetCurve.ratingOf(farm.turbines().get(0).fleet().turbines());
        if (nameplate != null && nameplate > 1.15 * shown) {
            warnings.add(
                    "The turbines reach about " + Digits.roughly(shown)
                            + " kW, well under the rated power that you gave. If that figure is wrong, so are the derating and the ranking.");
        }
        if (names.size() == 2) {
            warnings.add("With two turbines, a drop in one cannot be told from a gain in the other.");
        }
        warnings.add(
                "Each turbine is judged by its own anemometer. One that reads 1% high makes its turbine look up to 3% less efficient, so check it before acting on the ranking.");
        warnings.addAll(study.dataset().reading().warnings());
        return warnings;
    }

    /** Of the time that is not excluded. */
    private double unknownShare(AuditResult.Turbine turbine) {
        return (turbine.missingHours() + turbine.invalidHours())
                / Math.max(1, farm.weeks().spanHours() - turbine.excludedHours());
    }

    private Section findings() {
        Section section = Section.titled("Findings");
        if (result.findings().isEmpty()) {
            return section.with("No lasting drop or derating, and no stop of two days or more, was found.");
        }
        for (AuditResult.Finding finding : result.findings()
                .subList(0, Math.min(MOST_FINDINGS, result.findings().size()))) {
            section = section.with(finding.text());
        }
        return section.with(Table.of("findings", "All findings", result.findings())
                .text("Turbine", AuditResult.Finding::turbine)
                .text("Kind", AuditResult.Finding::kind)
                .text("Since", finding -> finding.since().toString())
                .text("Until", finding -> Objects.toString(finding.until(), ""))
                .percent("Size", AuditResult.Finding::size)
                .number("Lost", "MWh", AuditResult.Finding::lostMwh)
                .text("Resembles", finding -> requireNonNullElse(finding.resembles(), ""))
                .showing(result.findings().size() > MOST_FINDINGS ? 50 : 0)
                .build());
    }

    private Section ranking() {
        return Section.titled("Ranking")
                .with(comparison())
                .with(Table.of("ranking", "Efficiency and availability", result.turbines())
                        .text("Turbine", AuditResult.Turbine::name)
                        .percent("Efficiency", AuditResult.Turbine::efficiency)
                        .percent("95% interval from", AuditResult.Turbine::efficiencyLow)
                        .percent("95% interval to", AuditResult.Turbine::efficiencyHigh)
                        .percent("Time availability", AuditResult.Turbine::timeAvailability)
                        .percent("Energy availability", AuditResult.Turbine::energyAvailability)
                        .note(
                                "Efficiency is for running at part load, against the farm's own best. A loss that all turbines share cannot be seen.")
                        .build());
    }

    private Section energy() {
        List<AuditResult.Turbine> turbines = result.turbines();
        Table.Builder<AuditResult.Turbine> table = Table.of("energy", "Energy account", turbines)
                .text("Turbine", AuditResult.Turbine::name)
                .number("Potential", "MWh", AuditResult.Turbine::potentialMwh)
                .number("Produced", "MWh", AuditResult.Turbine::producedMwh)
                .number("Stopped", "MWh", AuditResult.Turbine::stoppedMwh)
                .number("Derated", "MWh", AuditResult.Turbine::deratedMwh)
                .number("Under-performance", "MWh", AuditResult.Turbine::underPerformanceMwh)
                .number("Missing", "h", 0, AuditResult.Turbine::missingHours)
                .number("Invalid", "h", 0, AuditResult.Turbine::invalidHours)
                .note(
                        "Under-performance is against the fleet's mean curve, so it is negative for better turbines and sums to about zero.");
        if (sum(AuditResult.Turbine::excludedHours) > 0) {
            table.number("Excluded", "h", 0, AuditResult.Turbine::excludedHours);
        }
        return Section.titled("Where the energy went")
                .with(Chart.byCategory(
                                "losses",
                                "Energy lost by each turbine",
                                turbines.stream().map(AuditResult.Turbine::name).toList(),
                                Chart.Axis.of("Lost", "MWh"),
                                Chart.Series.of("Stopped", Chart.Mark.BAR, turbines, AuditResult.Turbine::stoppedMwh),
                                Chart.Series.of("Derated", Chart.Mark.BAR, turbines, AuditResult.Turbine::deratedMwh),
                                Chart.Series.of(
                                        "Under-performance",
                                        Chart.Mark.BAR,
                                        turbines,
                                        AuditResult.Turbine::underPerformanceMwh))
                        .in(Chart.Layout.STACKED))
                .with((study.pricePerMwh() == null
                                ? table
                                : table.number("All losses", "money", AuditResult.Turbine::lostMoney))
                        .build());
    }

    private Section basis() {
        String density = study.mean(Quantity.AIR_TEMPERATURE).isEmpty()
                ? "Not corrected, for lack of an air temperature. Comparing turbines in the same week removes most of its effect."
                : study.mean(Quantity.AIR_PRESSURE).isEmpty()
                        ? "From the air temperature, with sea-level pressure"
                        : "From the air temperature and pressure";
        return Section.titled("What this rests on")
                .with(
                        "Data",
                        study.dataset().name() + ": "
                                + study.description().timing().inWords())
                .with("Power and wind speed", Columns.quoted(study.power()) + " and " + Columns.quoted(study.speed()))
                .with(
                        "Rated power",
                        result.turbines().stream()
                                        .map(turbine -> Digits.roughly(turbine.ratedPowerKw()) + " kW")
                                        .distinct()
                                        .collect(Collectors.joining(", "))
                                + (study.ratedPowerKw() == null
                                        ? ", from the highest powers in the records"
                                        : ", as given"))
                .with("Air density", density)
                .with(
                        "Scenarios",
                        "Means by " + study.period()
                                + (study.publishedForm()
                                        ? ", with logarithms of degrees Celsius and of the direction, as published"
                                        : ", with kelvin, and the direction's sine and cosine"));
    }

    private double sum(ToDoubleFunction<AuditResult.Turbine> figure) {
        return result.turbines().stream().mapToDouble(figure).sum();
    }
}
