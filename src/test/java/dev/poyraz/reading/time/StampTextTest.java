package dev.poyraz.reading.time;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StampTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-03-14 13:50:00",
                "2020-03-14T13:50",
                "2020-03-14T13:50:00.000Z",
                "2020-03-14 16:50:00+03:00",
                "2020-03-14T06:50:00-0700",
                "2020-03-14 14:50 CET",
                "2020-03-14 16:50 GMT+3",
                "2020/3/14 13:50",
                "14.03.2020 13.50",
                "14 03 2020 13:50",
                "14/3/20 1:50 PM",
                "14-Mar-2020 13:50",
                "Sat, 14 Mar 2020 13:50:00 GMT",
                "March 14th, 2020 1:50 p.m.",
                "14 Mart 2020 13:50",
                "20200314T135000",
                "20200314 1350",
                "202003141350",
                "2020-03-14 13:49:59.998",
                "43904.576388889",
                "43904,5764",
                "1584193800",
                "1584193800000"
            })
    void oneMomentIsReadFromManyForms(String text) {
        Stamp stamp = requireNonNullElse(
                StampText.parse(text),
                StampText.ofNumber(text) == null ? Stamp.ofDate(0, 0, 0) : StampText.ofNumber(text));
        long seconds = 86_400L * stamp.epochDay(DateOrder.DAY_FIRST)
                + stamp.secondOfDay()
                - (stamp.offsetSeconds() == Stamp.NONE ? 0 : stamp.offsetSeconds());

        assertThat(Instant.ofEpochSecond(seconds)).isEqualTo("2020-03-14T13:50:00Z");
    }

    @ParameterizedTest
    @CsvSource({"2020-01-01 12:10 AM, 600", "2020-01-01 12:10 PM, 43800", "2020-01-01 24:00, 86400"})
    void midnightAndNoonAreToldApart(String text, int secondOfDay) {
        assertThat(StampText.parse(text).secondOfDay()).isEqualTo(secondOfDay);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "T01",
                "1.2.3",
                "2020-03-14 25:00",
                "2020-03-14 13:61:00",
                "2020-03-14 13:50 CST",
                "Jan-20",
                "123456",
                "5.Mar"
            })
    void whatIsNoTimeOrCouldBeSeveralIsNotGuessedAt(String text) {
        assertThat(StampText.parse(text)).isNull();
    }
}
