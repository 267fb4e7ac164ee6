package dev.poyraz.analysis.audit;

import dev.poyraz.dataset.series.Timing;
import dev.poyraz.platform.Names;
import dev.poyraz.report.Digits;
import dev.poyraz.science.operations.DropScan;
import dev.poyraz.science.operations.EnergyAccount;
import dev.poyraz.science.operations.FarmAudit;
import dev.poyraz.science.operations.PowerCheck;
import dev.poyraz.science.operations.TurbineAudit;
import dev.poyraz.science.operations.Weeks;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a farm's drops and long stops into words. */
final class Findings {
    static final String DROP = "performance-drop";
    static final String DRIFT = Names.ofConstant(PowerCheck.Likeness.ANEMOMETER_DRIFT);

    private final AuditStudy study;

    private Findings(AuditStudy study) {
        this.study = study;
    }

    static List<AuditResult.Finding> of(AuditStudy study, List<String> names, FarmAudit farm) {
        Findings words = new Findings(study);
        Stream<AuditResult.Finding> drops = farm.drops().stream()
                .map(drop -> words.drop(names.get(drop.window().turbine()), drop, farm.weeks()));
        Stream<AuditResult.Finding> stops = IntStream.range(0, names.size())
                .boxed()
                .flatMap(place -> {
                    TurbineAudit turbine = farm.turbines().get(place);
                    return turbine.longStops().stream()
                            .map(stop -> words.stop(names.get(place), stop, turbine.account()));
                });
        return Stream.concat(drops, stops)
                .sorted(Comparator.comparingDouble(finding -> -finding.lostMwh()))
                .toList();
    }

    private AuditResult.Finding drop(String name, FarmAudit.Drop drop, Weeks weeks) {
        DropScan.Window window = drop.window();
        LocalDate since = LocalDate.ofEpochDay(weeks.mondayEpochDay(window.fromWeek()));
        LocalDate until = window.lasts() ? null : LocalDate.ofEpochDay(weeks.mondayEpochDay(window.toWeek()) - 1);
        String text = "%s %s %s less than usual beside its neighbours %s, %s."
                .formatted(
                        name,
                        until == null ? "has produced" : "produced",
                        Digits.percent(window.size()),
                        until == null
                                ? "since the week of " + date(since)
                                : "from the week of " + date(since) + " to " + date(until),
                        cost(drop.lostMwh()));
        PowerCheck.Likeness likeness = drop.check().likeness(window.size());
        String check = switch (likeness) {
            case LOST_POWER -> " Its power fell beside theirs too, so this resembles a real loss.";
            case ANEMOMETER_DRIFT ->
                " Its power held up beside theirs, so this resembles an anemometer that reads high, and the energy may not be lost.";
            case UNCLEAR -> " Their power varies too much to tell a real loss from an anemometer that reads high.";
        };
        return new AuditResult.Finding(
                DROP,
                name,
                since,
                until,
                window.size(),
                drop.lostMwh(),
                study.money(drop.lostMwh()),
                Names.ofConstant(likeness),
                text + check);
    }

    private AuditResult.Finding stop(String name, TurbineAudit.Stop stop, EnergyAccount account) {
        LocalDate since = LocalDate.ofEpochDay(Math.floorDiv(stop.fromSecond(), Timing.DAY_SECONDS));
        LocalDate until = LocalDate.ofEpochDay(Math.floorDiv(stop.toSecond(), Timing.DAY_SECONDS));
        return new AuditResult.Finding(
                "long-stop",
                name,
                since,
                until,
                stop.lostMwh() / account.potentialMwh(),
                stop.lostMwh(),
                study.money(stop.lostMwh()),
                null,
                "%s stood still from %s to %s and lost %s."
                        .formatted(name, date(since), date(until), cost(stop.lostMwh())));
    }

    private String cost(double mwh) {
        Double money = study.money(mwh);
        return "about " + Digits.roughly(mwh) + " MWh"
                + (money == null ? "" : " (" + Digits.roughly(money) + " at your price)");
    }

    private String date(LocalDate day) {
        return study.description().timing().date(Instant.ofEpochSecond(day.toEpochDay() * Timing.DAY_SECONDS));
    }
}
