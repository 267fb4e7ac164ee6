package dev.poyraz.reading.table;

import dev.poyraz.platform.Names;
import dev.poyraz.reading.text.Heading;
import dev.poyraz.reading.time.StampText;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.Quantity;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds turbines' names in the names of their files. */
final class FileNames {
    /** What tells pieces of one series apart, and so is no part of a turbine's name. */
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)(?<![\\d])(\\d\\d[-.]){0,2}(19|20)\\d\\d([-_./]?(0[1-9]|1[0-2])([-_.]?[0-3]\\d)?)?(?![\\d])"
                    + "|(?<![a-z])(q[1-4]|part[ _-]?\\d+|copy)(?![a-z\\d])|\\(\\d+\\)");

    private FileNames() {}

    /** What differs between the names, apart from periods and signals; for a single file, all of it. */
    static List<String> of(List<FileRecords> files) {
        List<List<String>> words = files.stream().map(FileNames::telling).toList();
        int length = words.get(0).size();
        if (words.stream().allMatch(each -> each.size() == length)) {
            for (int place = length - 1; place >= 0 && words.get(0).size() > 1; place--) {
                List<List<String>> without = without(words, place);
                words = onlyCountsPeriods(files, words, without) ? without : words;
            }
        }
        return differences(words);
    }

    /** With nothing taken for a period, for files that the user has said are each of their own. */
    static List<String> verbatim(List<FileRecords> files) {
        return differences(
                files.stream().map(records -> words(records.file.file.stem())).toList());
    }

    /** Those of the known names that stand in a file's name, the longest first. T2 and T02 are one. */
    static List<String> foundIn(FileRecords file, Collection<String> known) {
        List<String> words = comparable(file.file.file.stem());
        List<String> telling = comparable(String.join(" ", telling(file)));
        return known.stream()
                .filter(name -> (telling.isEmpty() && known.size() == 1)
                        || Collections.indexOfSubList(name.matches("\\d{1,2}") ? telling : words, comparable(name))
                                >= 0)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** A word is a month or the like if the files that only it tells apart never run together, while others do. */
    private static boolean onlyCountsPeriods(
            List<FileRecords> files, List<List<String>> words, List<List<String>> without) {
        boolean merges = false;
        boolean othersRunTogether = false;
        for (int one = 0; one < files.size(); one++) {
            for (int other = 0; other < one; other++) {
                boolean together = files.get(one).runsWith(files.get(other));
                boolean merged = without.get(one).equals(without.get(other))
                        && !words.get(one).equals(words.get(other));
                if (merged && together) {
                    return false;
                }
                merges |= merged;
                othersRunTogether |= together;
            }
        }
        return merges && othersRunTogether;
    }

    private static List<List<String>> without(List<List<String>> words, int place) {
        return words.stream()
                .map(each -> IntStream.range(0, each.size())
                        .filter(at -> at != place)
                        .mapToObj(each::get)
                        .toList())
                .toList();
    }

    private static List<String> differences(List<List<String>> words) {
        int shortest = words.stream().mapToInt(List::size).min().orElseThrow();
        int leading = 0;
        int trailing = 0;
        if (Set.copyOf(words).size() > 1) {
            while (leading < shortest - 1 && agree(words, leading)) {
                leading++;
            }
            while (leading + trailing < shortest - 1 && agree(words, -1 - trailing)) {
                trailing++;
            }
        }
        int from = leading;
        int cut = trailing;
        return words.stream()
                .map(each ->
                        each.isEmpty() ? "Turbine" : Names.fit(String.join(" ", each.subList(from, each.size() - cut))))
                .toList();
    }

    /** A negative place counts from the end. */
    private static boolean agree(List<List<String>> words, int place) {
        return words.stream()
                        .map(each -> each.get(Math.floorMod(place, each.size())))
                        .distinct()
                        .count()
                == 1;
    }

    private static List<String> telling(FileRecords records) {
        return words(PERIOD.matcher(records.file.file.stem()).replaceAll(" ")).stream()
                .filter(word -> StampText.month(word) == 0
                        && Vocabulary.SCADA.meaning(word).quantity() == Quantity.OTHER)
                .toList();
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split("[\\s_/]+"))
                .map(word -> word.replaceAll("^[-.]+|[-.]+$", ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static List<String> comparable(String text) {
        return Heading.of(text).words().stream()
                .map(word -> word.replaceFirst("^0+(?=\\d)", ""))
                .toList();
    }
}
