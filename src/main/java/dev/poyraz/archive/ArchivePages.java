package dev.poyraz.archive;

import dev.poyraz.web.Redirect;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The buttons that export and import a project. */
@Path("/")
public class ArchivePages {
    private final Archives archives;

    ArchivePages(Archives archives) {
        this.archives = archives;
    }

    @GET
    @Path("projects/{id}/archive.zip")
    public Response export(@RestPath String id) {
        return archives.export(id);
    }

    @POST
    @Path("imports")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response importFrom(@RestForm("file") List<FileUpload> files) {
        return Redirect.to("/projects/" + archives.importFrom(files).id);
    }
}
