package dev.poyraz.account;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;

/** The cookies that Poyraz sets. Scripts cannot read them, and other sites' forms do not carry them. */
enum BrowserCookie {
    SESSION("poyraz-session"),
    VISITOR("poyraz-visitor");

    private final String cookieName;

    BrowserCookie(String cookieName) {
        this.cookieName = cookieName;
    }

    /** The value, or an empty string. */
    String read(RoutingContext request) {
        Cookie cookie = request.request().getCookie(cookieName);
        return cookie == null ? "" : cookie.getValue();
    }

    void set(RoutingContext request, String value, Duration lifetime) {
        request.response()
                .addCookie(Cookie.cookie(cookieName, value)
                        .setPath("/")
                        .setMaxAge(lifetime.toSeconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure("https".equals(request.request().scheme())));
    }
}
