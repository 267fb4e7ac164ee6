package dev.poyraz.analysis.frontier;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.project.Project;
import dev.poyraz.run.AnalysisForm;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Columns;
import dev.poyraz.web.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The form of a frontier run, which offers the columns of the chosen table. */
@ApplicationScoped
class FrontierForm implements AnalysisForm<FrontierParameters> {
    @CheckedTemplate(basePath = "analysis/frontier")
    static class Templates {
        private Templates() {}

        static native TemplateInstance fields(
                Project project,
                Form form,
                List<DatasetState> tables,
                boolean tableIsGone,
                List<String> columns,
                List<String> numeric,
                List<FrontierModel> models);
    }

    private final DatasetCatalog catalog;

    FrontierForm(DatasetCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public TemplateInstance fields(Project project, Form form) {
        List<DatasetState> tables = catalog.all(project.id, DatasetKind.TABLE).stream()
                .filter(DatasetState::ready)
                .toList();
        Optional<DatasetState> chosen = tables.stream()
                .filter(table -> form.text("datasetId").isEmpty() || form.has("datasetId", table.id()))
                .findFirst();
        List<Channel> columns =
                chosen.map(table -> table.series().description().channels()).orElse(List.of());
        return Templates.fields(
                project,
                form,
                tables,
                chosen.isEmpty(),
                FrontierStudy.names(columns),
                FrontierStudy.names(
                        columns.stream().filter(Columns::holdsNumbers).toList()),
                List.of(FrontierModel.values()));
    }

    @Override
    public FrontierParameters read(Form form) {
        return new FrontierParameters(
                form.optional("datasetId"),
                form.optional("output"),
                form.all("inputs"),
                form.optional("unit"),
                form.optional("period"),
                form.choice("model", FrontierModel.values()),
                form.choice("distribution", FrontierDistribution.values()),
                form.choice("function", FrontierFunction.values()),
                form.all("controls"),
                form.all("effects"),
                !form.has("effectsConstant", "false"));
    }

    /** Defaults stay empty, so that they follow a change of the model. */
    @Override
    public Form fill(FrontierParameters planned) {
        boolean usualDistribution =
                planned.effects() != null || planned.distribution() == FrontierDistribution.HALF_NORMAL;
        return new Form()
                .with("datasetId", planned.datasetId())
                .with("output", planned.output())
                .withAll("inputs", requireNonNull(planned.inputs()))
                .with("unit", planned.unit())
                .with("period", planned.period())
                .with("model", String.valueOf(planned.model()))
                .with("distribution", usualDistribution ? null : String.valueOf(planned.distribution()))
                .with(
                        "function",
                        planned.function() == FrontierFunction.TRANSLOG
                                ? planned.function().toString()
                                : null)
                .withAll("controls", requireNonNullElse(planned.controls(), List.of()))
                .withAll("effects", requireNonNullElse(planned.effects(), List.of()))
                .with("effectsConstant", Objects.equals(planned.effectsConstant(), false) ? "false" : null);
    }
}
