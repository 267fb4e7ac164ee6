package dev.poyraz.account;

import dev.poyraz.platform.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.security.Principal;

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

    private final SecurityIdentity identity;

    Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    public boolean isSignedIn() {
        return identity.getPrincipal() instanceof SignedIn;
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
