package dev.poyraz.account;

import dev.poyraz.platform.Refusal;
import dev.poyraz.web.Api;
import dev.poyraz.web.Rename;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** API tokens. */
@Path(TokenApi.PATH)
@Tag(name = "Tokens")
public class TokenApi {
    static final String PATH = Api.ROOT + "/tokens";

    /** A token without its secret. */
    public record TokenView(
            String id,
            String name,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {}

    /** All of the caller's tokens. */
    public record TokenList(List<TokenView> items) {}

    private final Caller caller;
    private final Tokens tokens;

    TokenApi(Caller caller, Tokens tokens) {
        this.caller = caller;
        this.tokens = tokens;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @SecurityRequirement(name = "password")
    @Operation(operationId = "createToken", summary = "Make a token, which is shown only once")
    public Tokens.Issued issue(@Nullable Rename body) {
        if (!caller.provedBy(Caller.Proof.PASSWORD)) {
            throw Refusal.forbidden(
                    "A token cannot make another. Send your e-mail address and password with HTTP Basic.");
        }
        return tokens.issue(caller.account(), Api.body(body).name());
    }

    @GET
    @Operation(summary = "List your tokens")
    public TokenList list() {
        return new TokenList(tokens.of(caller.account()).stream()
                .map(token -> new TokenView(token.id, token.name, token.createdAt, token.lastUsedAt))
                .toList());
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token")
    public void revoke(@RestPath String id) {
        tokens.revoke(caller.account(), id);
    }
}
