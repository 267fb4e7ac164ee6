package dev.poyraz.project;

import dev.poyraz.platform.Page;
import dev.poyraz.web.Api;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A project's members in the API. */
@Path(Api.ROOT)
@Tag(name = "Sharing")
public class MemberApi {
    /** The body of a request that gives a role. */
    public record RoleChoice(
            @Schema(required = true) @Nullable Role role) {}

    private final Members members;

    MemberApi(Members members) {
        this.members = members;
    }

    @GET
    @Path("projects/{projectId}/members")
    @Operation(summary = "List a project's members")
    public Page<Members.MemberView> list(@RestPath String projectId) {
        return Page.whole(members.of(projectId));
    }

    @PATCH
    @Path("members/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change a member's role")
    public Members.MemberView change(@RestPath String id, @Nullable RoleChoice body) {
        return members.view(members.changeRole(id, Api.body(body).role()));
    }

    @DELETE
    @Path("members/{id}")
    @Operation(summary = "Remove a member, or leave")
    public void remove(@RestPath String id) {
        members.remove(id);
    }

    @POST
    @Path("projects/{projectId}/invitations")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(operationId = "createInvitation", summary = "Make a link by which one user can join within a week")
    public Members.InvitationView invite(@RestPath String projectId, @Nullable RoleChoice body) {
        return members.invite(projectId, Api.body(body).role());
    }

    @DELETE
    @Path("invitations/{id}")
    @Operation(summary = "Withdraw an invitation")
    public void withdraw(@RestPath String id) {
        members.withdraw(id);
    }
}
