package dev.poyraz.science.exergy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.poyraz.science.turbine.Mars250;
import dev.poyraz.science.turbine.PowerCurve;
import dev.poyraz.science.turbine.Turbine;
import dev.poyraz.testing.Samples;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from SciPy's brentq and quad, with the Betz limit applied. */
class SecondLawTest {
    private final SecondLaw law = new SecondLaw(Samples.turbine(), 0.92);

    @Test
    void theBalanceMatchesAnIndependentRootSearch() {
        Balance balance = law.at(8, 1.225);

        assertThat(balance.availableKw()).isCloseTo(1576.32553, within(1e-5));
        assertThat(balance.shaftKw()).isCloseTo(760.86957, within(1e-5));
        assertThat(balance.takenKw()).isCloseTo(926.81313, within(1e-5));
        assertThat(balance.exergyEfficiency()).isCloseTo(700 / 926.81313, within(1e-7));
    }

    @Property(seed = "2", tries = 500)
    void noLossIsNegativeAndTheShaftObeysBetz(
            @ForAll @DoubleRange(min = 0, max = 35) double speedMs,
            @ForAll @DoubleRange(min = 0.8, max = 1.4) double density) {
        Balance balance = new SecondLaw(Mars250.turbine(), 0.92).at(speedMs, density);

        assertThat(balance.availableKw())
                .isCloseTo(0.5 * density * Math.PI * 169 * Math.pow(speedMs, 3) / 1000, within(1e-7));
        assertThat(List.of(
                        balance.electricKw(), balance.drivetrainLossKw(), balance.wakeMixingKw(), balance.passesByKw()))
                .allMatch(part -> part >= 0);
        assertThat(balance.shaftKw()).isLessThanOrEqualTo(balance.availableKw() * 16 / 27 + 1e-9);
    }

    @Test
    void aCurveBeyondBetzIsCutAndTakesEightNinthsOfTheWind() {
        Balance balance = new SecondLaw(Mars250.turbine(), 0.92).at(6, 1.225);

        assertThat(balance.claimedKw()).isCloseTo(86.886, within(1e-3));
        assertThat(balance.energyEfficiency()).isCloseTo(0.92 * 16 / 27, within(1e-12));
        assertThat(balance.takenKw() / balance.availableKw()).isCloseTo(8.0 / 9, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0.8, 1261.06042", "0.1, 926.81313", "1.3, 1576.32553"})
    void aThrustCoefficientRaisesWhatIsTakenButNotBeyondAll(double thrust, double takenKw) {
        assertThat(with(new PowerCurve.Point(8, 700, thrust)).at(8, 1.225).takenKw())
                .isCloseTo(takenKw, within(1e-4));
    }

    @Test
    void standbyPowerCountsAgainstTheEnergyAndTakesNothingFromTheWind() {
        Balance balance = with(PowerCurve.Point.of(2, -5)).at(2, 1.225);

        assertThat(balance.electricKw()).isEqualTo(-5);
        assertThat(balance.takenKw()).isZero();
        assertThat(balance.drivetrainLossKw()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"7, 2.5, 1.225, 661.93228", "3, 2.5, 1.1, 32.34905", "14, 2, 1.3, 1330.14396", "7, 4.5, 1.0, 490.50608"
    })
    void theWeibullTableMatchesQuadrature(double meanMs, double shape, double density, double powerKw) {
        assertThat(new WeibullSpread(law, shape).at(meanMs, density).electricKw())
                .isCloseTo(powerKw, withinPercentage(0.03));
    }

    @Test
    void theWeibullTableMatchesASlowSumInEveryTerm() {
        SecondLaw mars = new SecondLaw(Mars250.turbine().withCutOut(27), 0.9);
        double scale = 13 / 0.886226925;
        Balance slow = Balance.NONE;
        for (double speed = 0.0005; speed < 80; speed += 0.001) {
            slow = slow.plus(
                    mars.at(speed, 1.1), 0.001 * 2 * speed / (scale * scale) * Math.exp(-Math.pow(speed / scale, 2)));
        }

        assertThat(new WeibullSpread(mars, 2).at(13, 1.1))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 5e-4, Double.class)
                .isEqualTo(slow);
    }

    @Test
    void aCalmMonthGivesNothing() {
        Balance balance = new WeibullSpread(law, 2.5).at(0, 1.2);

        assertThat(List.of(balance.availableKw(), balance.electricKw(), balance.cutOutShare()))
                .containsOnly(0.0);
    }

    private static SecondLaw with(PowerCurve.Point first) {
        return new SecondLaw(
                new Turbine(new PowerCurve(List.of(first, PowerCurve.Point.of(25, 2000))), Math.PI * 1600, 2000, 25),
                0.92);
    }
}
