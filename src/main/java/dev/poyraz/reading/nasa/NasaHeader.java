package dev.poyraz.reading.nasa;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Names;
import dev.poyraz.series.Unit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a POWER file says about itself. Users often delete the header, so all of it is optional.
 *
 * @param author empty for NASA; else the title of a header that someone else wrote in NASA's layout
 * @param place null for a region, whose rows carry their own coordinates
 * @param timeStandard "LST", "UTC" or empty
 * @param units by parameter code
 */
record NasaHeader(
        String author,
        @Nullable Unit place,
        @Nullable Double fill,
        String timeStandard,
        @Nullable LocalDate end,
        Map<String, String> units) {

    private static final String NUMBER = "(-?\\d+(?:[.,]\\d+)?)";
    private static final Pattern PLACE = Pattern.compile("(?i)latitude\\s+" + NUMBER + "\\s+longitude\\s+" + NUMBER);
    private static final Pattern ELEVATION =
            Pattern.compile("(?i)elevation[^\\n=]*=\\s*" + NUMBER + "\\s*(meters|feet)");
    private static final Pattern FILL = Pattern.compile("(?i)missing[^\\n]*:\\s*" + NUMBER);
    private static final Pattern STANDARD = Pattern.compile(" in (LST|UTC)\\b");
    private static final Pattern END = Pattern.compile("through (\\d{2})/(\\d{2})/(\\d{4})");
    private static final Pattern PARAMETER = Pattern.compile("(?m)^([A-Z][A-Z0-9_]+)\\s.*\\(([^()\\n]*)\\)$");
    private static final double FOOT_M = 0.3048;

    /** From the lines above the column row of a CSV file. */
    static NasaHeader of(List<String> lines) {
        String text = String.join("\n", lines);
        Double elevation = find(
                ELEVATION,
                text,
                found -> number(found.group(1)) * (found.group(2).equals("feet") ? FOOT_M : 1));
        Map<String, String> units = new HashMap<>();
        PARAMETER.matcher(text).results().forEach(found -> units.putIfAbsent(found.group(1), found.group(2)));
        boolean foreign =
                text.contains("END HEADER") && !text.contains("NASA") && !text.contains("MERRA") && lines.size() > 1;
        return new NasaHeader(
                foreign ? Names.fit(lines.get(0)) : "",
                find(PLACE, text, found -> Unit.at(number(found.group(1)), number(found.group(2)), elevation)),
                find(FILL, text, found -> number(found.group(1))),
                requireNonNullElse(find(STANDARD, text, found -> found.group(1)), ""),
                date(requireNonNullElse(
                        find(END, text, found -> found.group(3) + found.group(1) + found.group(2)), "")),
                units);
    }

    /** From YYYYMMDD; null for anything else, since the date serves only a warning. */
    static @Nullable LocalDate date(String digits) {
        try {
            return LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeException notADate) {
            return null;
        }
    }

    /** Today's files use -999 and the retired ones -99, so a file that does not say may use either. */
    boolean isFill(double value) {
        return value == -999 || value == requireNonNullElse(fill, -99.0);
    }

    private static <T> @Nullable T find(Pattern pattern, String text, Function<Matcher, T> value) {
        Matcher found = pattern.matcher(text);
        return found.find() ? value.apply(found) : null;
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
