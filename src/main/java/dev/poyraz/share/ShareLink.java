package dev.poyraz.share;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Opens a project's results, or one run's, to whoever has its secret. */
@Entity
public class ShareLink extends Stored {
    public String projectId;
    public @Nullable String runId;
    public String secretHash;
    public boolean rawData;
    public @Nullable Instant expiresAt;

    boolean isExpired() {
        return expiresAt != null && !expiresAt.isAfter(Instant.now());
    }
}
