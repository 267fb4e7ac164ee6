package dev.poyraz.account;

import dev.poyraz.platform.Refusal;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Finds the account that credentials belong to. Wrong or stale ones leave the request anonymous. */
@ApplicationScoped
class CredentialCheck implements IdentityProvider<Credentials> {
    /** Under this key a request holds why its password was not even checked. */
    static final String BRAKED = "braked";

    private final Accounts accounts;
    private final Sessions sessions;
    private final Tokens tokens;

    CredentialCheck(Accounts accounts, Sessions sessions, Tokens tokens) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.tokens = tokens;
    }

    @Override
    public Class<Credentials> getRequestType() {
        return Credentials.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(Credentials credentials, AuthenticationRequestContext context) {
        return context.runBlocking(() -> {
            QuarkusSecurityIdentity.Builder identity = QuarkusSecurityIdentity.builder();
            holder(credentials)
                    .filter(account -> !account.disabled)
                    .ifPresentOrElse(
                            account -> identity.setPrincipal(new Caller.SignedIn(account, credentials.proof)),
                            () -> identity.setAnonymous(true));
            return identity.build();
        });
    }

    private Optional<Account> holder(Credentials credentials) {
        return switch (credentials.proof) {
            case SESSION -> sessions.holder(credentials.secret);
            case TOKEN -> tokens.holder(credentials.secret);
            case PASSWORD -> {
                String[] pair = credentials.secret.split(":", 2);
                try {
                    yield accounts.withPassword(pair[0], pair[1], credentials.request);
                } catch (Refusal braked) {
                    credentials.request.put(BRAKED, braked.getMessage());
                    yield Optional.empty();
                }
            }
        };
    }
}
