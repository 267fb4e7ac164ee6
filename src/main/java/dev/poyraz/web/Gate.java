package dev.poyraz.web;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.NodeRole;
import dev.poyraz.platform.Outage;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses a request before any of it is read: one too many, too large for the limit or the disk, or sent to a worker. */
@ApplicationScoped
class Gate {
    /** Every body but an upload is held in memory. */
    private static final long OTHER_BYTES = 4L << 20;

    private static final int MOST_AT_ONCE = 300;
    private static final int MOST_FROM_ONE_PLACE = 100;
    private static final Pattern TAKES_FILES = Pattern.compile(".*/(datasets|files|replace|imports)");

    private final AtomicInteger underWay = new AtomicInteger();
    private final Map<String, Integer> byAddress = new ConcurrentHashMap<>();
    private final long uploadBytes;
    private final NodeRole role;
    private final DataFolder data;

    Gate(
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize uploads,
            @ConfigProperty(name = "poyraz.role") NodeRole role,
            DataFolder data) {
        uploadBytes = uploads.asLongValue();
        this.role = role;
        this.data = data;
    }

    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(this::admit);
        // A body that does not state its length is cut off at this limit, which Quarkus has just set to that of
        // uploads.
        router.route()
                .order(0)
                .handler(request -> request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, mostBytes(request))
                        .next());
        // Signing a request in needs the database too, and happens before any resource's error replies.
        router.route()
                .order(Integer.MIN_VALUE)
                .failureHandler(request -> Optional.ofNullable(request.failure())
                        .flatMap(Outage::behind)
                        .filter(any -> !request.response().headWritten())
                        .ifPresentOrElse(
                                outage -> refuse(request, ErrorReplies.statusOf(outage), outage.message()),
                                request::next));
    }

    private void admit(RoutingContext request) {
        String stated = requireNonNullElse(request.request().getHeader("Content-Length"), "");
        long length = stated.matches("\\d{1,18}") ? Long.parseLong(stated) : 0;
        if (request.request().path().matches("/q/(health(/\\w+)?|metrics)")) {
            request.next();
        } else if (role == NodeRole.WORKER) {
            refuse(request, 503, "This node only computes. Use the address of a web node.");
        } else if (length > mostBytes(request)) {
            refuse(
                    request,
                    413,
                    isUpload(request)
                            ? "An upload can be up to " + (uploadBytes >> 20)
                                    + " MB. Pack the files with zip or gzip, or append them in several uploads."
                            : "The request is larger than " + (OTHER_BYTES >> 20) + " MB.");
        } else if (isUpload(request) && !data.hasRoomFor(length)) {
            refuse(request, ErrorReplies.statusOf(Outage.DISK), Outage.DISK.message());
        } else if (enter(request)) {
            request.next();
        } else {
            refuse(request, 429, "Too many requests are under way at once. Try again in a moment.");
        }
    }

    private boolean enter(RoutingContext request) {
        String address = request.request().remoteAddress().host();
        request.addEndHandler(ended -> {
            underWay.decrementAndGet();
            byAddress.computeIfPresent(address, (key, count) -> count == 1 ? null : count - 1);
        });
        int all = underWay.incrementAndGet();
        return byAddress.merge(address, 1, Integer::sum) <= MOST_FROM_ONE_PLACE && all <= MOST_AT_ONCE;
    }

    private long mostBytes(RoutingContext request) {
        return isUpload(request) ? uploadBytes : OTHER_BYTES;
    }

    private static boolean isUpload(RoutingContext request) {
        return TAKES_FILES.matcher(request.request().path()).matches()
                && requireNonNullElse(request.request().getHeader("Content-Type"), "")
                        .startsWith("multipart/");
    }

    private static void refuse(RoutingContext request, int status, String detail) {
        boolean api = request.request().path().startsWith(Api.ROOT);
        request.response()
                .setStatusCode(status)
                .putHeader("Connection", "close")
                .putHeader("Content-Type", api ? Problem.MEDIA_TYPE : "text/plain;charset=UTF-8")
                .end(api ? Json.encode(Problem.of(status, detail, "")) : detail)
                .onComplete(sent -> request.request().connection().close());
    }
}
