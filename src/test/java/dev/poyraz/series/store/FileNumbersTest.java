package dev.poyraz.series.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNumbersTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theyBehaveAsSetsDoAndSurviveBeingStored(long seed) {
        Random random = new Random(seed);
        Set<Integer> one = random.ints(30, 1, 40).boxed().collect(Collectors.toSet());
        Set<Integer> other = random.ints(20, 1, 40).boxed().collect(Collectors.toSet());
        FileNumbers first = FileNumbers.parse(FileNumbers.of(one).toString());
        FileNumbers second = FileNumbers.of(other);

        assertThat(first.size()).isEqualTo(one.size());
        assertThat(first.plus(second).stream())
                .isEqualTo(where(number -> one.contains(number) || other.contains(number)));
        assertThat(first.minus(second).stream())
                .isEqualTo(where(number -> one.contains(number) && !other.contains(number)));
        assertThat(first.sharedWith(second).stream())
                .isEqualTo(where(number -> one.contains(number) && other.contains(number)));
    }

    @Test
    void tenYearsOfDailyFilesTakeAFewCharacters() {
        assertThat(FileNumbers.range(1, 365_300).minus(FileNumbers.of(7))).hasToString("1-6,8-365300");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "5-3", "4,2", "1-2000000000", "x"})
    void whatIsNoSetOfFilesIsRefused(String runs) {
        assertThatThrownBy(() -> FileNumbers.parse(runs)).isInstanceOf(IllegalArgumentException.class);
    }

    private static List<Integer> where(IntPredicate member) {
        return IntStream.range(0, 50).filter(member).boxed().toList();
    }
}
