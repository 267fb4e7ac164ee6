package dev.poyraz.analysis.audit;

import static dev.poyraz.platform.Refusal.require;
import static dev.poyraz.report.Cell.known;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.OrderedWork;
import dev.poyraz.run.Analysis;
import dev.poyraz.run.Progress;
import dev.poyraz.science.frontier.Efficiency;
import dev.poyraz.science.operations.EnergyAccount;
import dev.poyraz.science.operations.FarmAudit;
import dev.poyraz.science.operations.FleetCurve;
import dev.poyraz.science.operations.RecordClass;
import dev.poyraz.science.operations.TurbineAudit;
import dev.poyraz.science.operations.TurbineLog;
import dev.poyraz.science.operations.Weeks;
import dev.poyraz.series.Timing;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** From a stored farm to an audit's result and report. */
final class AuditComputation {
    private AuditComputation() {}

    static Analysis.Outcome of(AuditStudy study, Progress progress) {
        FarmRecords records = new FarmRecords(study, share -> progress.reached(0.3 * share, "Loading the records"));
        Timing timing = study.description().timing();
        List<ScenarioResult> scenarios = new ArrayList<>();
        AtomicInteger fitted = new AtomicInteger();
        Runnable heartbeat = () -> progress.reached(
                0.3 + 0.65 * fitted.get() / records.means.size(), "Comparing the turbines and fitting the scenarios");
        FarmAudit farm;
        try (OrderedWork<ScenarioResult> fits = new OrderedWork<>(records.means.size(), scenarios::add)) {
            records.means.forEach(means -> fits.add(() -> {
                ScenarioResult scenario = ScenarioFits.of(means, study, records.names, heartbeat);
                fitted.incrementAndGet();
                return scenario;
            }));
            farm = new FarmAudit(
                    heartbeat,
                    records.logs,
                    curves(study, records.logs),
                    new Weeks(timing.first().getEpochSecond(), timing.last().getEpochSecond(), timing.stepSeconds()));
            fits.finish();
        }
        List<AuditResult.Turbine> turbines = IntStream.range(0, records.names.size())
                .mapToObj(place -> turbine(study, records, farm, place))
                .sorted(Comparator.comparingDouble(turbine -> requireNonNullElse(turbine.efficiency(), 2.0)))
                .toList();
        AuditResult result = new AuditResult(
                farm.ranking().differ(),
                turbines,
                Findings.of(study, records.names, farm),
                scenarios,
                worstInEvery(scenarios),
                LocalDate.ofInstant(timing.last(), ZoneOffset.UTC));
        return new Analysis.Outcome(result, new AuditReport(study, result, records.names, farm).build());
    }

    private static List<FleetCurve> curves(AuditStudy study, List<TurbineLog> logs) {
        require(
                logs.stream().anyMatch(TurbineLog::everProduces),
                "datasetId",
                "No record has both a wind speed and a positive power, so there is nothing to audit.");
        Double nameplate = study.ratedPowerKw();
        double shown = FleetCurve.ratingOf(logs);
        require(
                nameplate == null || (nameplate > 0.8 * shown && nameplate < 3 * shown),
                "ratedPowerKw",
                "The rated power that you gave does not fit these turbines, which reach about " + Digits.roughly(shown)
                        + " kW.");
        List<FleetCurve> curves =
                nameplate == null ? FleetCurve.byType(logs) : List.of(new FleetCurve(logs, nameplate));
        require(
                curves.stream().allMatch(curve -> curve.points().size() >= 5),
                "datasetId",
                "The records are too few, or their winds too alike, to draw a power curve. An audit needs a few days at least.");
        return curves;
    }

    private static AuditResult.Turbine turbine(AuditStudy study, FarmRecords records, FarmAudit farm, int place) {
        FarmRecords.Excluded excluded = records.excluded.get(place);
        TurbineAudit turbine = farm.turbines().get(place);
        EnergyAccount account = turbine.account();
        Efficiency score = farm.ranking().scores().getOrDefault(place, Efficiency.NONE);
        return new AuditResult.Turbine(
                records.names.get(place),
                turbine.fleet().ratedKw(),
                known(score.mean()),
                known(score.low()),
                known(score.high()),
                account.potentialMwh(),
                account.producedMwh(),
                account.lostMwh(RecordClass.STOPPED),
                account.lostMwh(RecordClass.DERATED),
                account.lostMwh(RecordClass.RUNNING),
                study.money(account.potentialMwh() - account.producedMwh()),
                known(account.timeAvailability()),
                known(account.energyAvailability()),
                Math.max(
                        0,
                        farm.weeks().spanHours()
                                - account.recordedHours()
                                - (excluded.hours() - excluded.loggedHours())),
                Math.max(0, account.hours(RecordClass.INVALID) - excluded.loggedHours()),
                excluded.hours());
    }

    private static List<String> worstInEvery(List<ScenarioResult> scenarios) {
        List<List<String>> lowest = scenarios.stream()
                .filter(scenario ->
                        !scenario.panels().isEmpty() && scenario.panels().get(0).findsInefficiency())
                .map(scenario -> scenario.turbines().stream()
                        .filter(score -> score.panel() != null)
                        .map(ScenarioResult.Score::name)
                        .toList())
                .map(ranked -> ranked.subList(0, (ranked.size() + 3) / 4))
                .toList();
        return lowest.size() < 2
                ? List.of()
                : lowest.get(0).stream()
                        .filter(name -> lowest.stream().allMatch(some -> some.contains(name)))
                        .toList();
    }
}
