package dev.poyraz.dataset.read;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.series.MeasureUnit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column's heading, taken apart into plain words and the unit that it states. */
public record Heading(
        String text, List<String> words, @Nullable String statedUnit) {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final int MOST_WORDS_IN_UNIT = 2;

    public static Heading of(String text) {
        List<String> words = Arrays.stream(WORD_BREAK.split(text))
                .filter(word -> !word.isEmpty())
                .map(Heading::plain)
                .toList();
        String bracketed = BRACKETED
                .matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .reduce((earlier, later) -> MeasureUnit.spelled(earlier).isPresent() ? earlier : later)
                .orElse(null);
        return new Heading(text, words, bracketed);
    }

    /** In lower case and without accents, so that "HIZI", "Hızı" and "hizi" are one word. */
    static String plain(String word) {
        return Normalizer.normalize(word.replace('ı', 'i'), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    public boolean hasAny(Set<String> wanted) {
        return words.stream().anyMatch(wanted::contains);
    }

    /** The unit of this dimension in brackets, or else in the words, as in "power_kw" or "speed m/s". */
    public Optional<MeasureUnit> unitLike(MeasureUnit stored) {
        List<String> candidates = new ArrayList<>();
        candidates.add(requireNonNullElse(statedUnit, ""));
        for (int length = MOST_WORDS_IN_UNIT; length > 0; length--) {
            for (int end = words.size(); end >= length; end--) {
                candidates.add(String.join("/", words.subList(end - length, end)));
            }
        }
        return candidates.stream()
                .flatMap(candidate -> MeasureUnit.spelled(candidate).stream())
                .filter(unit -> unit.stored() == stored)
                .findFirst();
    }
}
