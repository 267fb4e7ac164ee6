package dev.poyraz.schedule;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poyraz.platform.Names;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;

/**
 * The names of an inbox's files, whatever their code page and the server's locale. A path's text loses the bytes that the locale
 * does not know, but its URI keeps them.
 */
final class InboxNames {
    /** It differs from windows-1252 in six letters, which are Icelandic there. */
    private static final Charset OTHER_CODE_PAGE = Charset.forName("windows-1254");

    /** No file's name has it. */
    private static final String ESCAPED = "/";

    private InboxNames() {}

    /** The name if it is UTF-8, and else its escaped bytes. No two files share one. */
    static String key(Path file) {
        String name = file.getFileName().toString();
        if (name.chars().allMatch(letter -> letter < 128 && letter != '?')) {
            return name;
        }
        String address = file.toUri().toASCIIString().replaceFirst("/$", "");
        String escaped = address.substring(address.lastIndexOf('/') + 1);
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes(escaped))).toString();
        } catch (CharacterCodingException otherCodePage) {
            return ESCAPED + escaped;
        }
    }

    /** For users to read. */
    static String shown(String key) {
        return Names.fit(key.startsWith(ESCAPED) ? new String(bytes(key.substring(1)), OTHER_CODE_PAGE) : key);
    }

    private static byte[] bytes(String escaped) {
        return URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1);
    }
}
