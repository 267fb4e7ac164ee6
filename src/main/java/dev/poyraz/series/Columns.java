package dev.poyraz.series;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a table's columns by the names that a user gives. */
public final class Columns {
    private final List<Channel> channels;

    public Columns(SeriesDescription description) {
        channels = description.channels();
    }

    /** The exact name, or the only one that differs from it in case alone. */
    public Channel any(String field, @Nullable String name) {
        List<String> names = channels.stream().map(Columns::name).toList();
        String choices = " The table has " + Digits.listed(names, 20) + ".";
        if (name == null) {
            throw Refusal.invalid(field, "Choose a column for \"" + field + "\"." + choices);
        }
        if (names.contains(name)) {
            return channels.get(names.indexOf(name));
        }
        List<Channel> alike = channels.stream()
                .filter(channel -> name(channel).equalsIgnoreCase(name.strip()))
                .toList();
        if (alike.size() != 1) {
            throw Refusal.invalid(field, "There is no column \"" + Names.fit(name) + "\" (" + field + ")." + choices);
        }
        return alike.get(0);
    }

    public Channel numbers(String field, @Nullable String name) {
        Channel channel = any(field, name);
        if (!holdsNumbers(channel)) {
            throw Refusal.invalid(field, quoted(channel) + " (" + field + ") holds no numbers.");
        }
        return channel;
    }

    public List<Channel> allNumbers(String field, @Nullable List<String> names) {
        return names == null
                ? List.of()
                : names.stream().map(name -> numbers(field, name)).toList();
    }

    public static boolean holdsNumbers(Channel channel) {
        return channel.labels().isEmpty() && channel.count() > 0;
    }

    public static String name(Channel channel) {
        return channel.signal().name();
    }

    public static String quoted(Channel channel) {
        return "\"" + name(channel) + "\"";
    }

    /** A stored value as the file had it; empty if it is missing. */
    public static String text(Channel channel, double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return channel.labels().isEmpty()
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : channel.labels().get((int) value);
    }
}
