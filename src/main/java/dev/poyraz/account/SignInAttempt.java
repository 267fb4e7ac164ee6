package dev.poyraz.account;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;

/** An attempt to sign in that has not succeeded. */
@Entity
public class SignInAttempt extends Stored {
    public String subject;
}
