package dev.poyraz.account;

import dev.poyraz.platform.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.security.Principal;
import java.util.Set;

/** The account behind the current request. */
@Named
@RequestScoped
public class Caller {
    /** How the caller proved who they are. */
    enum Proof {
        SESSION,
        TOKEN,
        PASSWORD
    }

    /** The principal of a signed-in request. */
    record SignedIn(Account account, Proof proof) implements Principal {
        @Override
        public String getName() {
            return account.id;
        }
    }

    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final SecurityIdentity identity;

    private final RoutingContext request;

    Caller(SecurityIdentity identity, RoutingContext request) {
        this.request = request;
        this.identity = identity;
    }

    public boolean isSignedIn() {
        return identity.getPrincipal() instanceof SignedIn;
    }

    /** Whether the request's method is one that changes nothing. */
    public boolean isReading() {
        return SAFE_METHODS.contains(request.request().method().name());
    }

    public Account account() {
        if (identity.getPrincipal() instanceof SignedIn signedIn) {
            return signedIn.account();
        }
        throw Refusal.forbidden("Sign in first.");
    }

    public void requireAdmin() {
        if (!account().admin) {
            throw Refusal.forbidden("Only an admin can do this.");
        }
    }

    boolean provedBy(Proof proof) {
        return identity.getPrincipal() instanceof SignedIn signedIn && signedIn.proof() == proof;
    }
}
