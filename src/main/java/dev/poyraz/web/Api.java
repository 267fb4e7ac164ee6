package dev.poyraz.web;

import dev.poyraz.platform.Refusal;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/** Names that all API resources share. */
public final class Api {
    public static final String ROOT = "/api/v1";

    private Api() {}

    public static boolean serves(RoutingContext request) {
        return request.normalizedPath().startsWith("/api/");
    }

    public static <T> T body(@Nullable T body) {
        if (body == null) {
            throw Refusal.invalid("The request has no body. Send a JSON object.");
        }
        return body;
    }
}
