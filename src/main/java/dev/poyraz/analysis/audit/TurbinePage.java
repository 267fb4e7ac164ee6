package dev.poyraz.analysis.audit;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.report.Chart;
import dev.poyraz.report.Report;
import dev.poyraz.report.Section;
import dev.poyraz.report.Table;
import dev.poyraz.science.operations.BinnedCurve;
import dev.poyraz.science.operations.EnergyAccount;
import dev.poyraz.science.operations.FarmAudit;
import dev.poyraz.science.operations.RecordClass;
import dev.poyraz.science.operations.TurbineAudit;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** One turbine's own page of an audit. */
record TurbinePage(String name, int place, FarmAudit farm, AuditResult result) {
    Report.Page build() {
        TurbineAudit turbine = farm.turbines().get(place);
        List<Integer> weeks = IntStream.range(0, farm.weeks().count()).boxed().toList();
        List<String> mondays = weeks.stream()
                .map(week ->
                        LocalDate.ofEpochDay(farm.weeks().mondayEpochDay(week)).toString())
                .toList();
        List<EnergyAccount> accounts = turbine.byWeek();
        Section summary = Section.titled("");
        for (AuditResult.Finding finding : result.findings()) {
            summary = finding.turbine().equals(name) ? summary.with(finding.text()) : summary;
        }
        summary = summary.with(
                "Produced",
                Digits.significant(turbine.account().producedMwh()) + " of a potential "
                        + Digits.significant(turbine.account().potentialMwh()) + " MWh");
        AuditResult.Turbine totals = result.turbines().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        for (RecordClass kind : RecordClass.values()) {
            double hours = kind == RecordClass.INVALID
                    ? totals.invalidHours()
                    : turbine.account().hours(kind);
            summary = summary.with("Hours " + Names.ofConstant(kind), Digits.fixed(hours, 0));
        }
        if (totals.excludedHours() > 0) {
            summary = summary.with("Hours excluded", Digits.fixed(totals.excludedHours(), 0));
        }

        Section byWeek = Section.titled("Week by week");
        if (farm.turbines().size() > 1) {
            byWeek = byWeek.with(Chart.byCategory(
                    id("against-others"),
                    "Energy at part load, above or below the other turbines",
                    mondays,
                    Chart.Axis.of("Difference", "%"),
                    Chart.Series.of(name, Chart.Mark.BAR, weeks, week -> 100 * farm.aboveOthers(place, week))));
        }
        byWeek = byWeek.with(Chart.byCategory(
                                id("losses"),
                                "Energy lost",
                                mondays,
                                Chart.Axis.of("Lost", "MWh"),
                                Chart.Series.of(
                                        "Stopped",
                                        Chart.Mark.BAR,
                                        accounts,
                                        account -> account.lostMwh(RecordClass.STOPPED)),
                                Chart.Series.of(
                                        "Derated",
                                        Chart.Mark.BAR,
                                        accounts,
                                        account -> account.lostMwh(RecordClass.DERATED)),
                                Chart.Series.of(
                                        "Under-performance",
                                        Chart.Mark.BAR,
                                        accounts,
                                        account -> account.lostMwh(RecordClass.RUNNING)))
                        .in(Chart.Layout.STACKED))
                .with(Table.of(id("weeks"), "Weeks of " + name, weeks)
                        .text("Monday", mondays::get)
                        .number("Produced", "MWh", week -> accounts.get(week).producedMwh())
                        .number("Stopped", "MWh", week -> accounts.get(week).lostMwh(RecordClass.STOPPED))
                        .number("Derated", "MWh", week -> accounts.get(week).lostMwh(RecordClass.DERATED))
                        .number(
                                "Under-performance",
                                "MWh",
                                week -> accounts.get(week).lostMwh(RecordClass.RUNNING))
                        .percent("Above the others", week -> farm.aboveOthers(place, week))
                        .showing(0)
                        .build());
        Section curve = Section.titled("Power curve")
                .with(Chart.byNumber(
                        id("curve"),
                        "While running, beside the fleet's",
                        Chart.Axis.of("Wind speed", "m/s"),
                        Chart.Axis.of("Power", "kW"),
                        Chart.Series.of(
                                name,
                                Chart.Mark.LINE,
                                turbine.curve().points(),
                                BinnedCurve.Point::speedMs,
                                BinnedCurve.Point::powerKw),
                        Chart.Series.of(
                                "Fleet",
                                Chart.Mark.REFERENCE,
                                turbine.fleet().points(),
                                BinnedCurve.Point::speedMs,
                                BinnedCurve.Point::powerKw)));
        return new Report.Page(name, List.of(summary, byWeek, curve));
    }

    private String id(String part) {
        return "turbine-" + (place + 1) + "-" + part;
    }
}
