package dev.poyraz.analysis.site;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.StoredJson;
import dev.poyraz.run.FinishedRun;
import dev.poyraz.run.Run;
import dev.poyraz.siting.SiteParameters;
import dev.poyraz.siting.compare.Candidate;
import dev.poyraz.siting.investor.Losses;
import dev.poyraz.siting.investor.SiteYield;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** An assessment's sites as a comparison takes them. */
final class Candidates {
    private Candidates() {}

    /** Kept beside the run, since a region's whole result takes a second to read. */
    static List<Candidate> of(FinishedRun finished) {
        return List.of(finished.derived(
                "candidates-1",
                Candidate[].class,
                () -> of(finished.result(SiteResult.class), origin(finished.run()))
                        .toArray(Candidate[]::new)));
    }

    /** The run's name stands in for the turbine of a result from before they had one. */
    static List<Candidate> of(SiteResult result, Candidate.Origin run) {
        SiteResult.Terms terms =
                requireNonNullElse(result.terms(), new SiteResult.Terms(run.name(), false, false, List.of(), ""));
        return IntStream.range(0, result.sites().size())
                .mapToObj(place -> {
                    SiteResult.Site site = result.sites().get(place);
                    SiteYield net = site.net();
                    return new Candidate(
                            run.id() + "-" + place,
                            run,
                            site.name(),
                            terms.turbine(),
                            site.latitude(),
                            site.longitude(),
                            site.meanWindSpeedMs(),
                            site.grossAepMwh(),
                            site.capacityFactor(),
                            site.secondLaw().exergyEfficiency(),
                            site.p50Mwh(),
                            site.p90Mwh(),
                            net == null
                                    ? null
                                    : net.tenYears().sigma() * net.tenYears().p50Mwh(),
                            net == null ? null : net.atP50(),
                            terms.currency(),
                            terms.screening(),
                            terms.onNasaGrid());
                })
                .toList();
    }

    private static Candidate.Origin origin(Run run) {
        SiteParameters asked = StoredJson.read(run.parametersJson, SiteParameters.class);
        return new Candidate.Origin(
                run.id,
                run.name,
                run.createdAt
                        .truncatedTo(ChronoUnit.SECONDS)
                        .toString()
                        .replace("T", " ")
                        .replace("Z", " UTC"),
                requireNonNullElse(asked.losses(), Losses.USUAL) + " " + asked.costs());
    }
}
