package dev.poyraz.analysis.site;

import dev.poyraz.dataset.DatasetSource;
import dev.poyraz.report.Digits;
import dev.poyraz.run.Analysis;
import dev.poyraz.run.AnalysisForm;
import dev.poyraz.run.Progress;
import jakarta.enterprise.context.ApplicationScoped;

/** How much a turbine would make at each site of a climate data set, and where the wind's exergy goes. */
@ApplicationScoped
public class SiteAssessment implements Analysis<SiteParameters> {
    private final SiteForm form;

    SiteAssessment(SiteForm form) {
        this.form = form;
    }

    @Override
    public String kind() {
        return "site-assessment";
    }

    @Override
    public String title() {
        return "Site assessment";
    }

    @Override
    public String question() {
        return "How much would a turbine make here, and which of these sites is best?";
    }

    @Override
    public Class<SiteParameters> parameterType() {
        return SiteParameters.class;
    }

    @Override
    public AnalysisForm<SiteParameters> form() {
        return form;
    }

    /** The Weibull shape stays as asked: its default must follow the data set if the run is repeated on another. */
    @Override
    public Plan<SiteParameters> plan(SiteParameters asked, DatasetSource datasets) {
        SiteStudy study = SiteStudy.of(asked, datasets);
        SiteParameters planned = new SiteParameters(
                asked.datasetId(),
                asked.turbine(),
                study.hub().hubHeightM(),
                study.method(),
                asked.weibullShape(),
                study.drivetrainEfficiency(),
                asked.shearExponent(),
                asked.roughnessLengthM(),
                asked.elevationM(),
                asked.measurementHeightM(),
                asked.sites());
        return new Plan<>(planned, name(study));
    }

    @Override
    public Outcome compute(SiteParameters parameters, DatasetSource datasets, Progress progress) {
        SiteStudy study = SiteStudy.of(parameters, datasets);
        SiteResult result = SiteComputation.of(study, progress);
        progress.reached(0.9, "Writing the report");
        return new Outcome(result, SiteReport.of(study, result));
    }

    private String name(SiteStudy study) {
        boolean located = study.series().description().units().get(0).latitude() != null;
        String where = study.sites().size() > 1
                ? Digits.counted(study.sites().size(), "site")
                : located ? study.sites().iterator().next() : study.datasetName();
        return "%s of %s, with %s kW at %s m"
                .formatted(
                        title(),
                        where,
                        Digits.plain(study.turbine().turbine().ratedPowerKw()),
                        Digits.plain(study.hub().hubHeightM()));
    }
}
