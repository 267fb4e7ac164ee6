package dev.poyraz.analysis.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.DatasetSource;
import dev.poyraz.run.Analysis;
import dev.poyraz.run.AnalysisForm;
import dev.poyraz.run.FinishedRun;
import dev.poyraz.run.Progress;
import dev.poyraz.run.Watch;
import dev.poyraz.science.operations.DropScan;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;

/** Which turbine of a farm loses energy, since when, and how much. */
@ApplicationScoped
public class EfficiencyAudit implements Analysis<AuditParameters> {
    private final AuditForm form;

    EfficiencyAudit(AuditForm form) {
        this.form = form;
    }

    @Override
    public String kind() {
        return "audit";
    }

    @Override
    public String title() {
        return "Efficiency audit";
    }

    @Override
    public String question() {
        return "Which turbine loses energy, since when, and how much?";
    }

    @Override
    public Class<AuditParameters> parameterType() {
        return AuditParameters.class;
    }

    @Override
    public AnalysisForm<AuditParameters> form() {
        return form;
    }

    @Override
    public Plan<AuditParameters> plan(AuditParameters asked, DatasetSource datasets) {
        AuditStudy study = AuditStudy.of(asked, datasets);
        return new Plan<>(
                new AuditParameters(
                        asked.datasetId(),
                        asked.pricePerMwh(),
                        asked.ratedPowerKw(),
                        study.period(),
                        study.leastCoverage(),
                        study.publishedForm(),
                        asked.scenarios()),
                "Audit of " + study.dataset().name());
    }

    @Override
    public Outcome compute(AuditParameters parameters, DatasetSource datasets, Progress progress) {
        return AuditComputation.of(AuditStudy.of(parameters, datasets), progress);
    }

    @Override
    public Watch watch(FinishedRun run) {
        AuditResult result = run.result(AuditResult.class);
        LocalDate last = requireNonNull(result.lastDay());
        return new Watch(
                result.turbines().stream()
                        .map(turbine -> new Watch.Score(turbine.name(), turbine.efficiency()))
                        .toList(),
                result.findings().stream()
                        .map(finding -> {
                            LocalDate until = requireNonNullElse(finding.until(), last);
                            boolean drop = finding.kind().equals(Findings.DROP);
                            // A stop is seen only in usable wind, so one that goes on may seem to end a day or two
                            // early.
                            return new Watch.Finding(
                                    finding.kind(),
                                    finding.turbine(),
                                    finding.since(),
                                    until,
                                    drop ? finding.until() == null : !until.isBefore(last.minusDays(2)),
                                    drop ? finding.since().minusWeeks(DropScan.WEEKS_BEFORE) : until,
                                    finding.text());
                        })
                        .toList());
    }
}
