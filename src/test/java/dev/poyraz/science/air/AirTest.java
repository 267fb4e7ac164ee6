package dev.poyraz.science.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from the tables of ISO 2533. */
class AirTest {
    @ParameterizedTest
    @CsvSource({"0, 288.15, 101325, 1.2250", "1000, 281.65, 89874.6, 1.1116", "3000, 268.65, 70108.5, 0.9091"})
    void theStandardAtmosphereMatchesItsTables(double elevationM, double kelvin, double pascal, double density) {
        Air air = StandardAtmosphere.at(elevationM);

        assertThat(air.temperatureK()).isCloseTo(kelvin, within(1e-9));
        assertThat(air.pressurePa()).isCloseTo(pascal, within(1.0));
        assertThat(air.density()).isCloseTo(density, within(1e-4));
        assertThat(StandardAtmosphere.elevationOf(pascal)).isCloseTo(elevationM, within(0.1));
    }

    @Test
    void airRaisedAHundredMetresThinsLikeTheStandardAtmosphere() {
        assertThat(Air.ofCelsius(15, 101_325).raisedBy(100, 100).density()).isCloseTo(1.2133, within(1e-4));
    }
}
