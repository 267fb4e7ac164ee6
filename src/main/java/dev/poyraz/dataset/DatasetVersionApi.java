package dev.poyraz.dataset;

import dev.poyraz.reading.mapping.FileReading;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.web.Api;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A data set's files, mapping and versions in the API. Every change makes a new version, which is read in the background. */
@Path(Api.ROOT)
@Tag(name = "Data sets")
public class DatasetVersionApi {
    /** The corrections that are in force, and how each file was read under them. */
    public record MappingView(Mapping mapping, @Nullable Question question, List<FileReading> files) {}

    /** A data set's versions, the newest first. */
    public record VersionList(List<DatasetView> items) {}

    private final Datasets datasets;
    private final DatasetVersions versions;

    DatasetVersionApi(Datasets datasets, DatasetVersions versions) {
        this.datasets = datasets;
        this.versions = versions;
    }

    @POST
    @Path("datasets/{id}/files")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Append files", description = "Where they overlap earlier ones, their values win.")
    public DatasetView append(@RestPath String id, @RestForm("file") List<FileUpload> files) {
        return DatasetView.brief(versions.append(id, files));
    }

    @GET
    @Path("datasets/{id}/files/{fileId}")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Download a file as it was uploaded")
    public Response original(@RestPath String id, @RestPath String fileId) {
        return versions.original(id, fileId);
    }

    @GET
    @Path("datasets/{id}/mapping")
    @Operation(summary = "See every guess and correction, with a preview of each file")
    public MappingView mapping(@RestPath String id) {
        DatasetState state = datasets.get(id);
        return new MappingView(
                state.version().mapping(),
                state.reading().question(),
                state.details().files());
    }

    @PATCH
    @Path("datasets/{id}/mapping")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add corrections, or answer the question, and read the files again")
    public DatasetView correct(@RestPath String id, @Nullable Mapping change) {
        versions.requireKnownNames(id, Api.body(change));
        return DatasetView.brief(versions.remap(
                id,
                "Corrected the mapping",
                before -> before.changedBy(Api.body(change).checked())));
    }

    @PUT
    @Path("datasets/{id}/mapping")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace all corrections and read the files again; {} goes back to the guesses")
    public DatasetView replace(@RestPath String id, @Nullable Mapping mapping) {
        versions.requireKnownNames(id, Api.body(mapping));
        return DatasetView.brief(versions.remap(id, "Replaced the mapping", before -> Api.body(mapping)));
    }

    @GET
    @Path("datasets/{id}/versions")
    @Operation(summary = "List a data set's versions")
    public VersionList list(@RestPath String id) {
        return new VersionList(versions.all(id).stream().map(DatasetView::brief).toList());
    }

    @GET
    @Path("datasets/{id}/versions/{version}")
    @Operation(summary = "Read one version, such as the one that a run used")
    public DatasetView get(@RestPath String id, @RestPath int version) {
        return DatasetView.full(versions.get(id, version));
    }

    @POST
    @Path("datasets/{id}/versions/{version}/restore")
    @Operation(summary = "Make a copy of an earlier version the newest")
    public DatasetView restore(@RestPath String id, @RestPath int version) {
        return DatasetView.brief(versions.restore(id, version));
    }
}
