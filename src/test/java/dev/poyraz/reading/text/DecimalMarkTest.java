package dev.poyraz.reading.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalMarkTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "POINT | 1.5 | 1.5",
                "POINT | -.5 | -0.5",
                "POINT | 1,234.5 | 1234.5",
                "POINT | 1'234 | 1234",
                "POINT | +1.5E+3 | 1500",
                "POINT | 2e-1 | 0.2",
                "POINT | −3 | -3",
                "POINT | (3.5) | -3.5",
                "COMMA | 3,5- | -3.5",
                "POINT | 380.047790527343751 | 380.047790527343751",
                "COMMA | 1,5 | 1.5",
                "COMMA | 1.234,5 | 1234.5",
                "COMMA | 1 234,5 | 1234.5"
            })
    void readsNumbersAsPeopleWriteThem(DecimalMark mark, String cell, double value) {
        assertThat(mark.parse(cell)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1,5", "0,123", "1.2.3", "12f", "0x10", "Infinity", "1e999", "5 m"})
    void guessesAtNothingElse(String cell) {
        assertThat(DecimalMark.POINT.parse(cell)).isNaN();
    }
}
