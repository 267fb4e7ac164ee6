package dev.poyraz.account;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;

/** A person who can sign in. */
@Entity
public class Account extends Stored {
    /** In lower case. */
    public String email;

    public String passwordHash;
    public boolean admin;
    public boolean disabled;
}
