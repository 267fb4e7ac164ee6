package dev.poyraz.platform;

import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Unguessable strings. */
public final class Randoms {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Pattern ID = Pattern.compile("[0-9a-f]{20}");

    private Randoms() {}

    /** 80 bits in lower case, so that it can name a folder on any file system. */
    public static String id() {
        return HexFormat.of().formatHex(bytes(10));
    }

    /** The id that always follows from a text which holds another id. */
    public static String idFrom(String origin) {
        return Sha256.of(origin).substring(0, 20);
    }

    /** Whether the text can be an id at all. PostgreSQL fails on some other texts instead of finding nothing. */
    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** 256 bits, safe in a URL or a cookie. */
    public static String secret() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes(32));
    }

    private static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
