package dev.poyraz.account;

import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Sha256;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Signs browsers in and out. */
@ApplicationScoped
class Sessions {
    private static final Duration LIFETIME = Duration.ofDays(14);

    @Transactional
    void open(Account account, RoutingContext request) {
        close(request);
        BrowserSession.delete("createdAt < ?1", Instant.now().minus(LIFETIME));
        String secret = Randoms.secret();
        BrowserSession session = new BrowserSession();
        session.accountId = account.id;
        session.secretHash = Sha256.of(secret);
        session.persist();
        BrowserCookie.SESSION.set(request, secret, LIFETIME);
    }

    @Transactional
    void close(RoutingContext request) {
        BrowserSession.delete("secretHash", Sha256.of(BrowserCookie.SESSION.read(request)));
        BrowserCookie.SESSION.set(request, "", Duration.ZERO);
    }

    @Transactional
    Optional<Account> holder(String secret) {
        return Account.find(
                        "select a from Account a, BrowserSession s where s.accountId = a.id and s.secretHash = ?1 and s.createdAt > ?2",
                        Sha256.of(secret),
                        Instant.now().minus(LIFETIME))
                .firstResultOptional();
    }
}
