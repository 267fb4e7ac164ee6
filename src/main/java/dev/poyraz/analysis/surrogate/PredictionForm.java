package dev.poyraz.analysis.surrogate;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.project.Project;
import dev.poyraz.run.AnalysisForm;
import dev.poyraz.siting.climate.ClimatePicker;
import dev.poyraz.web.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;

/** The form that applies a model. */
@ApplicationScoped
class PredictionForm implements AnalysisForm<PredictionParameters> {
    @CheckedTemplate(basePath = "analysis/surrogate")
    static class Templates {
        private Templates() {}

        static native TemplateInstance apply(
                Project project,
                Form form,
                List<DatasetState> models,
                boolean modelIsGone,
                List<DatasetState> series,
                boolean seriesIsGone);
    }

    private final DatasetCatalog catalog;

    PredictionForm(DatasetCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public TemplateInstance fields(Project project, Form form) {
        List<DatasetState> models = catalog.ready(project.id, DatasetKind.MODEL);
        List<DatasetState> series = Stream.concat(
                        ClimatePicker.in(project.id, catalog).usable().stream(),
                        catalog.ready(project.id, DatasetKind.SCADA).stream())
                .toList();
        return Templates.apply(
                project,
                form,
                models,
                form.namesNoneOf("modelDatasetId", models.stream().map(DatasetState::id)),
                series,
                form.namesNoneOf("datasetId", series.stream().map(DatasetState::id)));
    }

    @Override
    public PredictionParameters read(Form form) {
        return new PredictionParameters(
                form.optional("modelDatasetId"),
                form.optional("datasetId"),
                form.number("shearExponent"),
                form.number("roughnessLengthM"),
                form.number("elevationM"),
                form.number("measurementHeightM"),
                form.optional("from"),
                form.optional("to"));
    }

    @Override
    public Form fill(PredictionParameters planned) {
        return Form.showing(planned);
    }
}
