package dev.poyraz.account;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Sha256;
import dev.poyraz.platform.Stored;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Issues, lists and revokes API tokens. */
@ApplicationScoped
public class Tokens {
    /** Lets people and secret scanners recognise a leaked token. */
    private static final String PREFIX = "poyraz_";

    private static final Duration USE_PRECISION = Duration.ofMinutes(1);

    /** A token just made. This is the only time that its secret is known. */
    @Schema(name = "IssuedToken")
    public record Issued(String id, String name, String token) {}

    @Transactional
    public Issued issue(Account account, @Nullable String name) {
        String secret = PREFIX + Randoms.secret();
        ApiToken token = new ApiToken();
        token.accountId = account.id;
        token.name = Names.require(name);
        token.secretHash = Sha256.of(secret);
        token.persist();
        return new Issued(token.id, token.name, secret);
    }

    @Transactional
    List<ApiToken> of(Account account) {
        return ApiToken.list("accountId = ?1 order by createdAt desc", account.id);
    }

    @Transactional
    void revoke(Account account, String id) {
        Stored.lookUp(ApiToken.class, id)
                .filter(token -> token.accountId.equals(account.id))
                .orElseThrow(() -> Refusal.notFound("token"))
                .delete();
    }

    @Transactional
    Optional<Account> holder(String secret) {
        ApiToken token = ApiToken.find("secretHash", Sha256.of(secret)).firstResult();
        if (token == null) {
            return Optional.empty();
        }
        Instant now = Instant.now();
        if (token.lastUsedAt == null || token.lastUsedAt.isBefore(now.minus(USE_PRECISION))) {
            ApiToken.update("lastUsedAt = ?1 where id = ?2", now, token.id);
        }
        return Account.findByIdOptional(token.accountId);
    }
}
