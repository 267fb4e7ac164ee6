package dev.poyraz.series;

import dev.poyraz.platform.Digits;
import java.util.Comparator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A site or turbine of a series, with its place where the file states it. */
public record Unit(
        String name,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Double elevationM) {
    public static final Unit UNNAMED_SITE = named("Unnamed site");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** T2 before T10. */
    public static final Comparator<String> NAME_ORDER = Comparator.<String, String>comparing(name -> DIGITS.matcher(
                            name)
                    .replaceAll(found ->
                            "0".repeat(Math.max(0, 12 - found.group().length())) + found.group()))
            .thenComparing(Comparator.naturalOrder());

    public static Unit named(String name) {
        return new Unit(name, null, null, null);
    }

    /** Named by its coordinates. */
    public static Unit at(double latitude, double longitude, @Nullable Double elevationM) {
        String name = Digits.plain(Math.abs(latitude))
                + (latitude < 0 ? "°S " : "°N ")
                + Digits.plain(Math.abs(longitude))
                + (longitude < 0 ? "°W" : "°E");
        return new Unit(name, latitude, longitude, elevationM);
    }
}
