package dev.poyraz.dataset;

import dev.poyraz.platform.Page;
import dev.poyraz.project.Project;
import dev.poyraz.project.Projects;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** A data set's files and versions, a page of them at a time, and what can be done with each. */
@Path("/")
public class FilePages {
    @CheckedTemplate(basePath = "dataset")
    static class Templates {
        private Templates() {}

        static native TemplateInstance files(Project project, DatasetState state, Page<FileEntry> files);

        static native TemplateInstance history(Project project, DatasetState state, Page<DatasetState> versions);
    }

    private final Projects projects;
    private final Datasets datasets;
    private final DatasetVersions versions;
    private final FileLists lists;

    FilePages(Projects projects, Datasets datasets, DatasetVersions versions, FileLists lists) {
        this.projects = projects;
        this.datasets = datasets;
        this.versions = versions;
        this.lists = lists;
    }

    @GET
    @Path("datasets/{id}/files")
    public TemplateInstance files(@RestPath String id, @RestQuery @DefaultValue("1") int page) {
        DatasetState state = datasets.get(id);
        return Templates.files(
                projects.get(state.dataset().projectId), state, lists.page(state, page, Page.USUAL_SIZE));
    }

    @GET
    @Path("datasets/{id}/versions")
    public TemplateInstance history(@RestPath String id, @RestQuery @DefaultValue("1") int page) {
        DatasetState state = datasets.get(id);
        return Templates.history(
                projects.get(state.dataset().projectId), state, versions.list(id, page, Page.USUAL_SIZE));
    }

    @POST
    @Path("datasets/{id}/files")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response append(@RestPath String id, @RestForm("file") List<FileUpload> files) {
        return DatasetPages.to(versions.append(id, files));
    }

    @GET
    @Path("datasets/{id}/files/{fileId}")
    public Response original(@RestPath String id, @RestPath String fileId) {
        return versions.original(id, fileId);
    }

    @POST
    @Path("datasets/{id}/files/{fileId}/remove")
    public Response remove(@RestPath String id, @RestPath String fileId) {
        return DatasetPages.to(versions.remove(id, fileId));
    }

    @POST
    @Path("datasets/{id}/files/{fileId}/replace")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response replace(@RestPath String id, @RestPath String fileId, @RestForm("file") List<FileUpload> files) {
        return DatasetPages.to(versions.replace(id, fileId, files));
    }

    @POST
    @Path("datasets/{id}/versions/{version}/restore")
    public Response restore(@RestPath String id, @RestPath int version) {
        return DatasetPages.to(versions.restore(id, version));
    }
}
