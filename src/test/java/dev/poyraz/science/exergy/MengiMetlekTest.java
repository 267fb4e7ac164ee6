package dev.poyraz.science.exergy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.science.air.Air;
import dev.poyraz.science.turbine.Mars250;
import dev.poyraz.science.turbine.Turbine;
import org.junit.jupiter.api.Test;

class MengiMetlekTest {
    private final MengiMetlek method = new MengiMetlek(Turbine.discAreaM2(26), Mars250::polynomialKw);

    @Test
    void theWorkedExampleComesOutToItsLastDigit() {
        Air air = Air.ofCelsius(10, 95_000);

        MengiMetlek.Terms terms = method.at(6, air);

        assertThat(air.density()).isCloseTo(1.1688, within(5e-5));
        assertThat(terms.maximumKw()).isCloseTo(86.886, within(5e-4));
        assertThat(terms.producedKw()).isCloseTo(39.542, within(5e-4));
        assertThat(terms.outletSpeedMs()).isCloseTo(6.371, within(5e-4));
        assertThat(terms.outletTemperatureC()).isCloseTo(7.238, within(5e-4));
        assertThat(terms.thermalKw()).isCloseTo(52.316, within(5e-4));
        assertThat(terms.pressureKw()).isCloseTo(-69.101, within(5e-4));
        assertThat(terms.exergyKw()).isCloseTo(22.757, within(5e-4));
    }

    @Test
    void theOutletSpeedIsZeroWhereMoreIsProducedThanTheMaximum() {
        assertThat(method.at(15, Air.ofCelsius(10, 95_000)).outletSpeedMs()).isZero();
    }
}
