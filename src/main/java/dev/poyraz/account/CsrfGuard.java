package dev.poyraz.account;

import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.Refusal;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/**
 * Refuses every changing request, signing in included, that has neither an Authorization header nor the form token.
 * Quarkus's own filter cannot exempt token-authenticated routes.
 */
public class CsrfGuard {

    private final Caller caller;
    private final Csrf csrf;

    CsrfGuard(Caller caller, Csrf csrf) {
        this.caller = caller;
        this.csrf = csrf;
    }

    /** Makes the key on first start, before two requests can race for it. */
    static void prepare(@Observes StartupEvent start, DataFolder folder) {
        folder.secret(Csrf.KEY);
    }

    @ServerRequestFilter
    @WithFormRead
    public void check(ResteasyReactiveContainerRequestContext request) {
        if (caller.isReading() || caller.provedBy(Caller.Proof.TOKEN) || caller.provedBy(Caller.Proof.PASSWORD)) {
            return;
        }
        Object offered = ((ResteasyReactiveRequestContext) request.getServerRequestContext())
                .getFormParameter("csrf", true, false);
        if (!(offered instanceof String token && csrf.accepts(token))) {
            throw Refusal.forbidden(
                    "This form is out of date or came from another site. Go back, reload the page and try again.");
        }
    }
}
