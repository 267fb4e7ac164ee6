package dev.poyraz.share;

import dev.poyraz.platform.Page;
import dev.poyraz.web.Api;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Read-only links in the API. */
@Path(Api.ROOT)
@Tag(name = "Sharing")
public class ShareApi {
    private final Shares shares;

    ShareApi(Shares shares) {
        this.shares = shares;
    }

    @POST
    @Path("projects/{projectId}/shares")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(operationId = "createShare", summary = "Make a read-only link that needs no account")
    public Shares.ShareView create(@RestPath String projectId, Shares.@Nullable ShareRequest body) {
        return shares.create(projectId, Api.body(body));
    }

    @GET
    @Path("projects/{projectId}/shares")
    @Operation(summary = "List a project's links")
    public Page<Shares.ShareView> list(@RestPath String projectId) {
        return Page.whole(shares.of(projectId));
    }

    @DELETE
    @Path("shares/{id}")
    @Operation(summary = "Revoke a link")
    public void revoke(@RestPath String id) {
        shares.revoke(id);
    }
}
