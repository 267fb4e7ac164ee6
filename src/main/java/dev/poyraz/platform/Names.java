package dev.poyraz.platform;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule for names that users give to things, and the spelling of constants. */
public final class Names {
    public static final int LONGEST = 200;
    private static final int LONGEST_QUOTATION = 40;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+");

    private Names() {}

    /** The name on one line, or a refusal if it is empty or too long. */
    public static String require(@Nullable String typed) {
        String name = oneLine(requireNonNullElse(typed, ""));
        if (name.isEmpty()) {
            throw Refusal.invalid("name", "The name is empty. Type one.");
        }
        if (name.length() > LONGEST) {
            throw Refusal.invalid(
                    "name", "The name has " + name.length() + " characters. Shorten it to " + LONGEST + " or fewer.");
        }
        return name;
    }

    /** Makes a name of text that nobody typed as one, such as a file's name. */
    public static String fit(String text) {
        String name = oneLine(text);
        return name.length() <= LONGEST ? name : oneLine(name.substring(0, LONGEST - 1)) + "…";
    }

    /** How a constant is spelt in JSON and in forms: POWER_CURVE is power-curve. */
    public static String ofConstant(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The text with every control character turned into a space; PostgreSQL and XML both refuse some of them. */
    public static String oneLine(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    }

    /** A user's text for a message: in quotes, and cut if it is long. */
    public static String quoted(String text) {
        return "\"" + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "…" : text) + "\"";
    }
}
