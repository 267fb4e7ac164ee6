package dev.poyraz.analysis.site;

import dev.poyraz.platform.StoredJson;
import dev.poyraz.report.Report;
import dev.poyraz.science.turbine.Turbine;
import dev.poyraz.series.store.StoredSeries;
import dev.poyraz.siting.SiteParameters;
import dev.poyraz.testing.Samples;
import dev.poyraz.testing.Workbench;
import dev.poyraz.turbine.ChosenTurbine;
import java.util.List;

/** Runs site assessments without the application round them. */
record SiteBench(Workbench files) {
    /** A result with its report. */
    record Assessed(SiteResult result, Report report) {
        SiteResult.Site site() {
            return result.sites().get(0);
        }

        String warnings() {
            return String.join("\n", report.warnings());
        }
    }

    /** With the sample turbine, and a hub at 50 m unless the parameters say otherwise. They are JSON with single quotes. */
    Assessed assess(String parameters, String... climateFiles) {
        return assess(parameters, files.climate(climateFiles).series(), Samples.turbine());
    }

    static Assessed assess(String parameters, StoredSeries series, Turbine turbine) {
        return assess(parameters, series, new ChosenTurbine("Sample", "a test", turbine, null, 50.0, List.of()));
    }

    static Assessed assess(String parameters, StoredSeries series, ChosenTurbine turbine) {
        SiteParameters asked = StoredJson.read(
                "{\"format\": 1, \"content\": {" + parameters.replace('\'', '"') + "}}", SiteParameters.class);
        SiteStudy study = SiteStudy.of(asked, "Sample", series, List.of(), turbine);
        SiteResult result = SiteComputation.of(study, (share, step) -> {});
        return new Assessed(result, SiteReport.of(study, result));
    }
}
