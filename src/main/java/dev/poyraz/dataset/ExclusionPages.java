package dev.poyraz.dataset;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import dev.poyraz.project.Project;
import dev.poyraz.project.Projects;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.series.Exclusion;
import dev.poyraz.web.Form;
import dev.poyraz.web.PostedForm;
import dev.poyraz.web.Redirect;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Where a user excludes a period of a data set, and takes it in again. Either makes a version. */
@Path("/")
public class ExclusionPages {
    @CheckedTemplate(basePath = "dataset")
    static class Templates {
        private Templates() {}

        static native TemplateInstance exclude(Project project, DatasetState state, Form form);
    }

    private final Projects projects;
    private final Datasets datasets;
    private final DatasetVersions versions;

    ExclusionPages(Projects projects, Datasets datasets, DatasetVersions versions) {
        this.projects = projects;
        this.datasets = datasets;
        this.versions = versions;
    }

    @POST
    @Path("datasets/{id}/exclusions")
    public Response exclude(@RestPath String id) {
        DatasetState state = datasets.get(id);
        Form form = PostedForm.current();
        try {
            Exclusion added = read(form);
            ExclusionTargets.requireKnown(state, only(Stream.of(added)));
            versions.remap(
                    id,
                    "Excluded " + added.inWords(),
                    before -> before.changedBy(only(Stream.concat(before.excluded().stream(), Stream.of(added)))));
            return Redirect.to("/datasets/" + id + ExplorerPages.queryIn(form) + "#explorer");
        } catch (Refusal refusal) {
            return form.refused(refusal).reply(Templates.exclude(projects.get(state.dataset().projectId), state, form));
        }
    }

    @POST
    @Path("datasets/{id}/exclusions/undo")
    public Response include(@RestPath String id) {
        Form form = PostedForm.current();
        Exclusion removed = datasets.get(id).version().mapping().excluded().stream()
                .filter(each -> form.has("key", each.key()))
                .findFirst()
                .orElseThrow(() -> Refusal.conflict("This period is no longer excluded. Open the data set again."));
        versions.remap(
                id,
                "Included " + removed.when() + " again",
                before -> before.changedBy(only(before.excluded().stream().filter(each -> !each.equals(removed)))));
        return Redirect.to("/datasets/" + id + "#explorer");
    }

    private static Exclusion read(Form form) {
        String from = moment(form, "from");
        String to = moment(form, "to");
        Refusal.require(form.optional("reason") != null, "reason", "Give a reason. Reports state it.");
        return new Exclusion(
                from,
                to,
                Names.oneLine(form.text("reason")),
                shown(form, "units", "shownUnit"),
                shown(form, "columns", "shownColumn"));
    }

    private static String moment(Form form, String field) {
        String typed = form.text(field);
        Refusal.require(
                typed.matches("\\d{4}-\\d\\d-\\d\\d([ T]\\d\\d:\\d\\d(:\\d\\d)?)?"),
                field,
                "Write the period's " + (field.equals("from") ? "start" : "end")
                        + " as a day, such as 2020-03-01, or with a time, such as 2020-03-01 14:30.");
        String[] parts = typed.split("[ T]", 0);
        return parts.length == 1 ? typed : parts[0] + "T" + parts[1] + (parts[1].length() == 5 ? ":00Z" : "Z");
    }

    /** By their names, since their numbers may have changed since the page was loaded. */
    private static @Nullable List<String> shown(Form form, String choice, String names) {
        return form.has(choice, "shown") ? form.all(names) : null;
    }

    private static Mapping only(Stream<Exclusion> exclusions) {
        return Mapping.of(change -> change.exclusions = exclusions.distinct().toList());
    }
}
