package dev.poyraz.account;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Creates accounts and checks passwords. */
@ApplicationScoped
public class Accounts {
    private static final Pattern EMAIL = Pattern.compile("[^@\\s\\p{C}]{1,64}@[^@\\s\\p{C}]{1,189}");

    /** Checked when the address is unknown, so that the time of the reply does not tell who has an account. */
    private final String decoyHash = Passwords.hash(Randoms.secret());

    @Transactional
    public Account create(String email, String password, boolean admin) {
        Account account = new Account();
        account.email = normalised(email);
        if (!EMAIL.matcher(account.email).matches()) {
            throw Refusal.invalid("email", "\"" + email + "\" is not an e-mail address.");
        }
        if (withEmail(email).isPresent()) {
            throw Refusal.invalid("email", account.email + " already has an account.");
        }
        account.passwordHash = Passwords.hash(password);
        account.admin = admin;
        account.persist();
        return account;
    }

    @Transactional
    List<Account> all() {
        return Account.list("order by email");
    }

    Optional<Account> withPassword(String email, String password) {
        Optional<Account> account = withEmail(email);
        boolean matches = Passwords.matches(
                password, account.map(found -> found.passwordHash).orElse(decoyHash));
        return matches ? account : Optional.empty();
    }

    @Transactional
    Optional<Account> withEmail(String email) {
        return Account.find("email", normalised(email)).firstResultOptional();
    }

    private static String normalised(String email) {
        return Names.oneLine(email).toLowerCase(Locale.ROOT);
    }
}
