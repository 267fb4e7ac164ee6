package dev.poyraz.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.web.Api;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Base64;
import java.util.Optional;

/** What a request offers as proof of who sent it. */
final class Credentials extends BaseAuthenticationRequest {
    final Caller.Proof proof;
    final String secret;

    final RoutingContext request;

    private Credentials(Caller.Proof proof, String secret, RoutingContext request) {
        this.request = request;
        this.proof = proof;
        this.secret = secret;
    }

    /** Pages take only the session cookie and the API only the Authorization header, so no site can forge an API call. */
    static Optional<Credentials> of(RoutingContext request) {
        if (!Api.serves(request)) {
            String session = BrowserCookie.SESSION.read(request);
            return session.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Credentials(Caller.Proof.SESSION, session, request));
        }
        String[] header = requireNonNullElse(request.request().getHeader("Authorization"), "")
                .strip()
                .split(" +", 2);
        if (header.length == 2 && header[0].equalsIgnoreCase("Bearer")) {
            return Optional.of(new Credentials(Caller.Proof.TOKEN, header[1], request));
        }
        if (header.length == 2 && header[0].equalsIgnoreCase("Basic") && takesPassword(request)) {
            return decoded(header[1]).map(pair -> new Credentials(Caller.Proof.PASSWORD, pair, request));
        }
        return Optional.empty();
    }

    static boolean takesPassword(RoutingContext request) {
        return request.normalizedPath().equals(TokenApi.PATH)
                && request.request().method().name().equals("POST");
    }

    private static Optional<String> decoded(String base64) {
        try {
            return Optional.of(new String(Base64.getDecoder().decode(base64), UTF_8))
                    .filter(pair -> pair.contains(":"));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
