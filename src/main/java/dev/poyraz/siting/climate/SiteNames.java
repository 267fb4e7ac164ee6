package dev.poyraz.siting.climate;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Refusal;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds sites by the names that users type. */
public final class SiteNames {
    private SiteNames() {}

    /** All sites where none is asked for. */
    public static Set<String> some(String field, @Nullable List<String> asked, SeriesDescription series) {
        List<String> known = series.units().stream().map(Unit::name).toList();
        if (asked == null || asked.isEmpty()) {
            return Set.copyOf(known);
        }
        Map<String, String> byTyping = new HashMap<>();
        known.forEach(name -> byTyping.put(asTyped(name), name));
        return asked.stream()
                .map(name -> Optional.ofNullable(
                                known.contains(name) ? name : byTyping.get(asTyped(String.valueOf(name))))
                        .orElseThrow(() -> Refusal.invalid(
                                field,
                                "The data set has no site \"" + name + "\". It has " + Digits.listed(known, 3) + ".")))
                .collect(Collectors.toSet());
    }

    /** The place of one site, which must be named if there are several. */
    public static int one(String field, @Nullable String asked, SeriesDescription series) {
        List<String> known = series.units().stream().map(Unit::name).toList();
        Set<String> found = some(field, asked == null ? null : List.of(asked), series);
        Refusal.require(
                found.size() == 1,
                field,
                "The data set has " + Digits.counted(known.size(), "site") + ". Name one: " + Digits.listed(known, 5)
                        + ".");
        return known.indexOf(found.iterator().next());
    }

    /** Keyboards have no degree sign. */
    private static String asTyped(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[°,\\s]", "");
    }
}
