package dev.poyraz.analysis.surrogate;

import dev.poyraz.dataset.DatasetState;
import dev.poyraz.dataset.Datasets;
import dev.poyraz.platform.Refusal;
import dev.poyraz.project.Project;
import dev.poyraz.project.Projects;
import dev.poyraz.reading.model.TrainedModel;
import dev.poyraz.web.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** The page on which a saved or imported model is asked for values. */
@Path("/datasets/{id}/predict")
public class ModelPages {
    @CheckedTemplate(basePath = "analysis/surrogate")
    static class Templates {
        private Templates() {}

        static native TemplateInstance predict(Project project, DatasetState state, RawString panel);
    }

    private final Projects projects;
    private final Datasets datasets;

    ModelPages(Projects projects, Datasets datasets) {
        this.projects = projects;
        this.datasets = datasets;
    }

    @GET
    public TemplateInstance show(@RestPath String id, UriInfo address) {
        DatasetState state = datasets.get(id);
        TrainedModel model = Optional.ofNullable(state.reading().model()).orElseThrow(() -> Refusal.notFound("model"));
        return Templates.predict(
                projects.get(state.dataset().projectId),
                state,
                new RawString(
                        ModelPanel.of(model, "/datasets/" + id + "/predict", Form.of(address.getQueryParameters()))
                                .render()));
    }
}
