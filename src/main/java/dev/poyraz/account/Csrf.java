package dev.poyraz.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.Randoms;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The token that proves a form came from our own page: a signature over the browser's visitor and session cookies. */
@Named
@RequestScoped
public class Csrf {
    static final String KEY = "csrf-key";

    private static final String ALGORITHM = "HmacSHA256";
    private static final Duration VISITOR_LIFETIME = Duration.ofDays(365);

    private final RoutingContext request;
    private final DataFolder folder;
    private @Nullable String token;

    Csrf(RoutingContext request, DataFolder folder) {
        this.request = request;
        this.folder = folder;
    }

    public String token() {
        if (token == null) {
            String visitor = BrowserCookie.VISITOR.read(request);
            if (visitor.isEmpty()) {
                visitor = Randoms.secret();
                BrowserCookie.VISITOR.set(request, visitor, VISITOR_LIFETIME);
            }
            token = sign(visitor + ";" + BrowserCookie.SESSION.read(request));
        }
        return token;
    }

    boolean accepts(String offered) {
        return MessageDigest.isEqual(offered.getBytes(UTF_8), token().getBytes(UTF_8));
    }

    private String sign(String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(folder.secret(KEY).getBytes(UTF_8), ALGORITHM));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has " + ALGORITHM, e);
        }
    }
}
