package dev.poyraz.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.web.Api;
import dev.poyraz.web.Problem;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URLEncoder;
import java.util.Set;
import java.util.regex.Pattern;

/** Identifies each request, and tells an unidentified one how to sign in. */
@ApplicationScoped
class Authentication implements HttpAuthenticationMechanism {
    private static final Pattern NEEDS_NO_ACCOUNT = Pattern.compile("/(assets|webjars|_static|q)/.*");

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(Credentials.class);
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        if (NEEDS_NO_ACCOUNT.matcher(request.normalizedPath()).matches()) {
            return Uni.createFrom().nullItem();
        }
        return Credentials.of(request)
                .map(providers::authenticate)
                .orElse(Uni.createFrom().nullItem());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        if (request.request().headers().contains("HX-Request")) {
            return Uni.createFrom().item(new ChallengeData(401, "HX-Refresh", "true"));
        }
        boolean worthReturningTo = request.request().method().name().equals("GET")
                && !request.normalizedPath().equals("/");
        String next = worthReturningTo
                ? "?next=" + URLEncoder.encode(request.request().uri(), UTF_8)
                : "";
        return Uni.createFrom().item(new ChallengeData(303, "Location", "/login" + next));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext request) {
        if (!Api.serves(request)) {
            return HttpAuthenticationMechanism.super.sendChallenge(request);
        }
        String detail = Credentials.takesPassword(request)
                ? "The e-mail address or password is missing or wrong. Send them with HTTP Basic."
                : "The token is missing, wrong or revoked. Send one as \"Authorization: Bearer TOKEN\".";
        String braked = request.get(CredentialCheck.BRAKED);
        int status = braked == null ? 401 : 429;
        request.response()
                .setStatusCode(status)
                .putHeader("WWW-Authenticate", "Bearer")
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Json.encode(Problem.of(status, requireNonNullElse(braked, detail), "")));
        return Uni.createFrom().item(true);
    }
}
