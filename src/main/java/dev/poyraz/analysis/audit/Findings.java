package dev.poyraz.analysis.audit;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.run.Watch;
import dev.poyraz.science.operations.DropScan;
import dev.poyraz.science.operations.EnergyAccount;
import dev.poyraz.science.operations.FarmAudit;
import dev.poyraz.science.operations.PowerCheck;
import dev.poyraz.science.operations.TurbineAudit;
import dev.poyraz.science.operations.Weeks;
import dev.poyraz.series.Stretches;
import dev.poyraz.series.Timing;
import dev.poyraz.series.Unit;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a farm's drops, long stops, deratings and silences into words. */
final class Findings {
    static final String DROP = "performance-drop";
    static final String STOP = "long-stop";
    static final String SILENCE = "no-records";
    static final String DRIFT = Names.ofConstant(PowerCheck.Likeness.ANEMOMETER_DRIFT);

    private static final long SILENT_AFTER_SECONDS = 7 * Timing.DAY_SECONDS;

    private final AuditStudy study;
    private final Weeks weeks;

    private Findings(AuditStudy study, Weeks weeks) {
        this.study = study;
        this.weeks = weeks;
    }

    static List<AuditResult.Finding> of(AuditStudy study, List<String> names, FarmAudit farm) {
        Findings words = new Findings(study, farm.weeks());
        List<AuditResult.Finding> findings = new ArrayList<>();
        farm.drops()
                .forEach(drop -> findings.add(words.drop(names.get(drop.window().turbine()), drop)));
        for (Unit unit : study.description().units()) {
            String name = unit.name();
            long[] usable = {};
            if (names.contains(name)) {
                TurbineAudit turbine = farm.turbines().get(names.indexOf(name));
                turbine.longStops().forEach(stop -> findings.add(words.stop(name, stop, turbine.account())));
                turbine.longDeratings().forEach(derating -> findings.add(words.derating(name, derating)));
                usable = turbine.usableSeconds();
            }
            findings.addAll(words.silences(name, usable, study.excludedAt(unit)));
        }
        findings.sort(Comparator.comparingDouble(finding -> -finding.lostMwh()));
        return findings;
    }

    /** A finding as a schedule follows it. The last day is that of the records. */
    static Watch.Finding watched(AuditResult.Finding finding, LocalDate last) {
        LocalDate until = requireNonNullElse(finding.until(), last);
        boolean stop = finding.kind().equals(STOP);
        return new Watch.Finding(
                finding.kind(),
                finding.turbine(),
                finding.since(),
                until,
                // A stop is seen only in usable wind, so one that goes on may seem to end a day or two early.
                stop ? !until.isBefore(last.minusDays(2)) : finding.until() == null,
                finding.kind().equals(DROP) ? finding.since().minusWeeks(DropScan.WEEKS_BEFORE) : until,
                // A drop that was put down to the anemometer alerts again once it no longer is.
                stop ? 0 : finding.size() / (DRIFT.equals(finding.resembles()) ? 4 : 1),
                finding.text());
    }

    private AuditResult.Finding drop(String name, FarmAudit.Drop drop) {
        DropScan.Window window = drop.window();
        LocalDate since = LocalDate.ofEpochDay(weeks.mondayEpochDay(window.fromWeek()));
        LocalDate until = window.lasts() ? null : LocalDate.ofEpochDay(weeks.mondayEpochDay(window.toWeek()) - 1);
        String text = "%s %s %s less than usual beside its neighbours %s, %s."
                .formatted(
                        name,
                        until == null ? "has produced" : "produced",
                        Digits.percent(window.size()),
                        span(since, until),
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
        LocalDate since = day(stop.fromSecond());
        LocalDate until = day(stop.toSecond());
        return new AuditResult.Finding(
                STOP,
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

    private AuditResult.Finding derating(String name, TurbineAudit.Derating spell) {
        LocalDate since = LocalDate.ofEpochDay(weeks.mondayEpochDay(spell.fromWeek()));
        LocalDate until = spell.lasts() ? null : LocalDate.ofEpochDay(weeks.mondayEpochDay(spell.toWeek()) - 1);
        double size = spell.lostMwh() / spell.potentialMwh();
        return new AuditResult.Finding(
                "long-derating",
                name,
                since,
                until,
                size,
                spell.lostMwh(),
                study.money(spell.lostMwh()),
                null,
                "%s %s far below its curve %s, which took %s of its energy in that time, %s."
                        .formatted(
                                name,
                                until == null ? "has run" : "ran",
                                span(since, until),
                                Digits.percent(size),
                                cost(spell.lostMwh())));
    }

    /** A late start is none, since the turbine may be new. Nor is time that was excluded. */
    private List<AuditResult.Finding> silences(String name, long[] usableSeconds, Stretches excluded) {
        List<AuditResult.Finding> found = new ArrayList<>();
        long last = usableSeconds.length == 0 ? weeks.firstSecond() : usableSeconds[0];
        for (int row = 0; row <= usableSeconds.length; row++) {
            boolean atEnd = row == usableSeconds.length;
            long next = atEnd ? weeks.lastSecond() : usableSeconds[row];
            if (next - last > SILENT_AFTER_SECONDS) {
                for (Stretches.Stretch gap : excluded.cutOutOf(new Stretches.Stretch(last, next))) {
                    if (gap.end() - gap.start() > SILENT_AFTER_SECONDS) {
                        found.add(silence(name, day(gap.start()), atEnd && gap.end() == next ? null : day(gap.end())));
                    }
                }
            }
            last = next;
        }
        return found;
    }

    private AuditResult.Finding silence(String name, LocalDate since, @Nullable LocalDate until) {
        return new AuditResult.Finding(
                SILENCE,
                name,
                since,
                until,
                0,
                0,
                null,
                null,
                name + " has no usable records "
                        + (until == null
                                ? "after " + date(since) + ", so nothing is known of its latest state."
                                : "between " + date(since) + " and " + date(until)
                                        + ", so what it lost then is not counted."));
    }

    private String span(LocalDate since, @Nullable LocalDate until) {
        return until == null
                ? "since the week of " + date(since)
                : "from the week of " + date(since) + " to " + date(until);
    }

    private static LocalDate day(long epochSecond) {
        return LocalDate.ofEpochDay(Math.floorDiv(epochSecond, Timing.DAY_SECONDS));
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
