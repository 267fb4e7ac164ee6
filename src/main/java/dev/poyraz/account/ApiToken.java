package dev.poyraz.account;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A credential for scripts. Only its hash is kept. */
@Entity
public class ApiToken extends Stored {
    public String accountId;
    public String name;
    public String secretHash;
    public @Nullable Instant lastUsedAt;
}
