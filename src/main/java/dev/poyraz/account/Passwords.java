package dev.poyraz.account;

import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Sha256;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;

/** Hashes passwords with bcrypt. They pass through SHA-256 first, because bcrypt ignores all after 72 bytes. */
final class Passwords {
    private static final int SHORTEST = 10;
    private static final int COST = 11;

    private Passwords() {}

    static String hash(String password) {
        if (password.length() < SHORTEST) {
            throw Refusal.invalid(
                    "password",
                    "The password has " + password.length() + " characters. Use at least " + SHORTEST + ".");
        }
        return BcryptUtil.bcryptHash(digest(password), COST);
    }

    static boolean matches(String password, String hash) {
        return BcryptUtil.matches(digest(password), hash);
    }

    private static String digest(String password) {
        return Sha256.of(Normalizer.normalize(password, Normalizer.Form.NFKC));
    }
}
