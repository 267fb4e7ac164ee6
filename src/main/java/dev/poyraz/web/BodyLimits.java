package dev.poyraz.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses a request that says it is too large before any of it is read, and says what the limit is. */
@ApplicationScoped
class BodyLimits {
    /** Every body but an upload is held in memory. */
    private static final long OTHER_BYTES = 4L << 20;

    private static final Pattern TAKES_FILES = Pattern.compile(".*/(datasets|files)");

    void install(
            @Observes Router router, @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize uploads) {
        router.route().order(Integer.MIN_VALUE).handler(request -> {
            boolean upload = TAKES_FILES.matcher(request.request().path()).matches()
                    && requireNonNullElse(request.request().getHeader("Content-Type"), "")
                            .startsWith("multipart/");
            long most = upload ? uploads.asLongValue() : OTHER_BYTES;
            String length = requireNonNullElse(request.request().getHeader("Content-Length"), "");
            if (length.matches("\\d{1,18}") && Long.parseLong(length) > most) {
                refuse(
                        request,
                        upload
                                ? "An upload can be up to " + (most >> 20)
                                        + " MB. Pack the files with zip or gzip, or append them in several uploads."
                                : "The request is larger than " + (most >> 20) + " MB.");
            } else {
                request.next();
            }
        });
    }

    private static void refuse(RoutingContext request, String detail) {
        boolean api = request.request().path().startsWith(Api.ROOT);
        request.response()
                .setStatusCode(413)
                .putHeader("Connection", "close")
                .putHeader("Content-Type", api ? Problem.MEDIA_TYPE : "text/plain;charset=UTF-8")
                .end(api ? Json.encode(Problem.of(413, detail, "")) : detail)
                .onComplete(sent -> request.request().connection().close());
    }
}
