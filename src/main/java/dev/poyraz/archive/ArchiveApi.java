package dev.poyraz.archive;

import dev.poyraz.project.ProjectApi;
import dev.poyraz.web.Api;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Project archives in the API. */
@Path(Api.ROOT)
@Tag(name = "Projects")
public class ArchiveApi {
    private final Archives archives;

    ArchiveApi(Archives archives) {
        this.archives = archives;
    }

    @GET
    @Path("projects/{id}/archive.zip")
    @Produces("application/zip")
    @Operation(summary = "Download a whole project")
    public Response export(@RestPath String id) {
        return archives.export(id);
    }

    @POST
    @Path("imports")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(operationId = "createImport", summary = "Make a new project from such an archive")
    public ProjectApi.ProjectView importFrom(@RestForm("file") List<FileUpload> files) {
        return ProjectApi.ProjectView.of(archives.importFrom(files));
    }
}
