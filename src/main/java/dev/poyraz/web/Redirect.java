package dev.poyraz.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** The reply to a form that was carried out. */
public final class Redirect {
    private Redirect() {}

    /** The address stays relative, so that it also holds behind a proxy. */
    public static Response to(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }

    /** The reply to a {@code poll} tag whose subject has finished: the browser loads the whole page again, once ({@code poll.js}). */
    public static Response reload() {
        return Response.noContent().header("HX-Refresh", "true").build();
    }
}
