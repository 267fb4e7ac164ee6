package dev.poyraz.dataset.time;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the names of time zones. */
public final class Zones {
    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:UTC|GMT|Z)?\\s*(?:([+−-])?\\s*(\\d{1,2})(?::?(\\d{2})|[.,](\\d{1,2}))?)?");

    /** Abbreviations that mean one offset only. CST, IST and BST each mean several. */
    private static final Map<String, Integer> HOURS = Map.of(
            "CET", 1, "CEST", 2, "EET", 2, "EEST", 3, "TRT", 3, "WET", 0, "WEST", 1, "EDT", -4, "MDT", -6, "PDT", -7);

    private static final Map<String, String> REGIONS = ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toUnmodifiableMap(id -> id.toLowerCase(Locale.ROOT), id -> id));

    private Zones() {}

    /** A region such as Europe/Istanbul, with its summer time, or a fixed offset such as UTC+3. */
    public static Optional<ZoneId> parse(String text) {
        String region = REGIONS.get(text.strip().toLowerCase(Locale.ROOT));
        return region != null ? Optional.of(ZoneId.of(region).normalized()) : Optional.ofNullable(offset(text.strip()));
    }

    public static String name(ZoneId zone) {
        return zone instanceof ZoneOffset offset
                ? ZoneId.ofOffset("UTC", offset).getId()
                : zone.getId();
    }

    static @Nullable ZoneOffset offset(String text) {
        Integer hours = HOURS.get(text.toUpperCase(Locale.ROOT));
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        Matcher parts = OFFSET.matcher(text);
        if (text.isEmpty() || !parts.matches()) {
            return null;
        }
        double size = Double.parseDouble(
                        requireNonNullElse(parts.group(2), "0") + "." + requireNonNullElse(parts.group(4), "0"))
                + Integer.parseInt(requireNonNullElse(parts.group(3), "0")) / 60.0;
        int sign = parts.group(1) == null || parts.group(1).equals("+") ? 1 : -1;
        return size > 14 ? null : ZoneOffset.ofTotalSeconds(sign * (int) Math.round(3600 * size));
    }
}
