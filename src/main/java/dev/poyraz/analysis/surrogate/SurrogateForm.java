package dev.poyraz.analysis.surrogate;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.platform.Refusal;
import dev.poyraz.project.Project;
import dev.poyraz.reading.model.Target;
import dev.poyraz.run.AnalysisForm;
import dev.poyraz.science.exergy.ExergyMethod;
import dev.poyraz.science.neural.Activation;
import dev.poyraz.science.neural.Trainer;
import dev.poyraz.siting.climate.ClimatePicker;
import dev.poyraz.turbine.TurbinePicker;
import dev.poyraz.web.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The form of a training. */
@ApplicationScoped
class SurrogateForm implements AnalysisForm<SurrogateParameters> {
    @CheckedTemplate(basePath = "analysis/surrogate")
    static class Templates {
        private Templates() {}

        static native TemplateInstance fields(
                Project project,
                Form form,
                ClimatePicker climates,
                List<DatasetState> farms,
                boolean farmIsGone,
                TurbinePicker turbines);
    }

    private final DatasetCatalog catalog;

    SurrogateForm(DatasetCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public TemplateInstance fields(Project project, Form form) {
        List<DatasetState> farms = catalog.ready(project.id, DatasetKind.SCADA);
        return Templates.fields(
                project,
                form,
                ClimatePicker.in(project.id, catalog),
                farms,
                form.namesNoneOf("scadaId", farms.stream().map(DatasetState::id)),
                TurbinePicker.in(project.id, catalog));
    }

    @Override
    public SurrogateParameters read(Form form) {
        Target target = form.choice("target", Target.values());
        boolean scada = target == Target.POWER_CURVE;
        boolean search = form.has("search", "true");
        List<List<Integer>> layers =
                form.lines("hiddenLayers").stream().map(SurrogateForm::layers).toList();
        Refusal.require(
                search || layers.size() < 2,
                "hiddenLayers",
                "Give one line of layers, or tick the search to try several.");
        Activation activation = form.choice("activation", Activation.values());
        List<String> sites = form.lines("sites");
        return new SurrogateParameters(
                form.optional(scada ? "scadaId" : "datasetId"),
                target,
                scada ? null : TurbinePicker.read(form),
                scada ? null : form.number("hubHeightM"),
                form.choice("method", ExergyMethod.values()),
                form.choice("period", MeanPeriod.values()),
                search || layers.isEmpty() ? null : layers.get(0),
                search ? null : activation,
                form.choice("trainer", Trainer.values()),
                search
                        ? new SurrogateParameters.Search(
                                layers.isEmpty() ? null : layers, activation == null ? null : List.of(activation))
                        : null,
                form.whole("restarts"),
                form.whole("epochs"),
                form.choice("split", Split.values()),
                form.whole("seed"),
                form.number("shearExponent"),
                form.number("roughnessLengthM"),
                form.number("elevationM"),
                form.number("measurementHeightM"),
                sites.isEmpty() ? null : sites,
                form.optional("from"),
                form.optional("to"));
    }

    @Override
    public Form fill(SurrogateParameters planned) {
        Form form =
                Form.showing(planned).with("sites", String.join("\n", requireNonNullElse(planned.sites(), List.of())));
        Optional.ofNullable(planned.turbine()).ifPresent(turbine -> TurbinePicker.fill(form, turbine));
        if (planned.target() == Target.POWER_CURVE) {
            form.with("scadaId", planned.datasetId()).with("datasetId", "");
        }
        SurrogateParameters.Search search = planned.search();
        if (search != null) {
            List<List<Integer>> layers = requireNonNullElse(search.hiddenLayers(), List.of());
            form.with("search", "true")
                    .with("activation", form.text("search.activations"))
                    .with(
                            "hiddenLayers",
                            layers.stream()
                                    .map(sizes ->
                                            sizes.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                                    .collect(Collectors.joining("\n")));
        }
        return form;
    }

    private static List<Integer> layers(String line) {
        Refusal.require(
                line.matches("\\d{1,4}([\\s,;-]+\\d{1,4}){0,20}"),
                "hiddenLayers",
                "\"" + line + "\" is not a list of layers. Type the units of each hidden layer, such as 4 2.");
        return Arrays.stream(line.split("\\D+", 0)).map(Integer::valueOf).toList();
    }
}
