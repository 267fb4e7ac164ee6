package dev.poyraz.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.poyraz.platform.Outage;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpClosedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into a problem document for the API, or an error page for a browser. */
public class ErrorReplies {
    private static final Logger LOG = Logger.getLogger(ErrorReplies.class);
    private static final int DEEPEST_CAUSE = 20;

    @CheckedTemplate(basePath = "web")
    static class Templates {
        private Templates() {}

        static native TemplateInstance error(Problem problem);
    }

    @ServerExceptionMapper
    public Response refused(Refusal refusal, RoutingContext request) {
        int status = switch (refusal.reason()) {
            case INVALID -> 422;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_MANY -> 429;
        };
        return reply(Problem.of(status, refusal.getMessage(), refusal.field()), request);
    }

    /** Quarkus has a mapper of its own for the subclass, which wins unless the subclass is named. */
    @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
    public Response unreadable(JsonProcessingException fault, RoutingContext request) {
        return refused(JsonFaults.refusal(fault), request);
    }

    @ServerExceptionMapper
    public Response rejected(WebApplicationException rejection, RoutingContext request) {
        if (rejection.getCause() instanceof JsonProcessingException fault) {
            return unreadable(fault, request);
        }
        if (rejection.getCause() instanceof NumberFormatException) {
            return refused(
                    Refusal.invalid("The address has something other than a whole number where one belongs."), request);
        }
        if (Outage.behind(rejection).isPresent()) {
            return failed(rejection, request);
        }
        int status = rejection.getResponse().getStatus();
        String detail = switch (status) {
            case 404 -> "There is nothing at this address.";
            case 405 -> "This address does not take a " + request.request().method() + " request.";
            case 406 -> "This address cannot answer in the form that the Accept header asks for.";
            case 413 -> "The request is larger than this server takes.";
            case 415 -> "This address does not take a body of this Content-Type.";
            default -> "The request is malformed.";
        };
        return reply(Problem.of(status, detail, ""), request);
    }

    @ServerExceptionMapper
    public Response failed(Exception failure, RoutingContext request) {
        Optional<Outage> outage = Outage.behind(failure);
        if (outage.isPresent()) {
            return reply(Problem.of(statusOf(outage.get()), outage.get().message(), ""), request);
        }
        if (isCutOff(failure)) {
            return reply(Problem.of(400, "The connection closed before the request was complete.", ""), request);
        }
        String reference = Randoms.id();
        LOG.errorf(
                failure,
                "Failure %s in %s %s",
                reference,
                request.request().method(),
                request.normalizedPath().replaceFirst("^/(shared|join)/[^/]+", "/$1/…"));
        String detail = "Something went wrong in the server. Try again; if it lasts, ask the admin to look for "
                + reference + " in the log.";
        return reply(Problem.of(500, detail, ""), request);
    }

    /** The sender has left, or a shutdown has closed the connection. Neither is a fault to log. */
    private static boolean isCutOff(Exception failure) {
        return failure instanceof IOException
                && Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                        .limit(DEEPEST_CAUSE)
                        .anyMatch(cause ->
                                cause instanceof HttpClosedException || cause instanceof ClosedChannelException);
    }

    static int statusOf(Outage outage) {
        return outage == Outage.DISK ? 507 : 503;
    }

    private static Response reply(Problem problem, RoutingContext request) {
        Response.ResponseBuilder reply = Response.status(problem.status());
        if (Api.serves(request)) {
            return reply.type(Problem.MEDIA_TYPE).entity(problem).build();
        }
        return reply.type("text/html;charset=UTF-8")
                .entity(Templates.error(problem).render())
                .build();
    }
}
