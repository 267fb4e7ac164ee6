package dev.poyraz.account;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;

/** A signed-in browser. Only the hash of its cookie is kept. */
@Entity
public class BrowserSession extends Stored {
    public String accountId;
    public String secretHash;
}
