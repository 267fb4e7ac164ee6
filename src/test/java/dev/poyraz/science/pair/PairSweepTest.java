package dev.poyraz.science.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.science.turbine.Turbine;
import dev.poyraz.science.turbine.Windspire;
import dev.poyraz.science.wind.Bearings;
import dev.poyraz.science.wind.WindSamples;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairSweepTest {
    private static final double PEAK_KW = 1.2;
    private static final PairGain JAGGED = new GainTable(List.of(
            new GainTable.GainPoint(10, 1.5),
            new GainTable.GainPoint(12, 0.4),
            new GainTable.GainPoint(140, 1.1),
            new GainTable.GainPoint(300, 0.9)));

    /** Winds that are strongest round a direction, or equally strong from all. */
    static WindSamples wind(int size, long seed, double turnDeg, boolean directional) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] directions = DoubleStream.generate(() -> 40 + 50 * random.nextGaussian())
                .limit(size)
                .toArray();
        double[] speeds = Arrays.stream(directions)
                .map(direction -> (directional ? 5 + 3 * Math.cos(Math.toRadians(direction - 80)) : 7)
                        * Math.sqrt(random.nextExponential()))
                .toArray();
        return new WindSamples(
                speeds,
                Arrays.stream(directions)
                        .map(direction -> Bearings.turned(direction, turnDeg))
                        .toArray(),
                filled(size, 1.225),
                filled(size, 1.0 / size));
    }

    static double[] powers(WindSamples wind) {
        Turbine turbine = Windspire.turbine();
        return IntStream.range(0, wind.size())
                .mapToDouble(sample -> turbine.powerKw(wind.speedsMs[sample], wind.densities[sample]))
                .toArray();
    }

    static BearingGains swept(PairGain gain, WindSamples wind) {
        double[] powers = powers(wind);
        return BearingGains.of(new PairSweep(gain, PEAK_KW).pairedKw(wind, powers), wind.sum(sample -> powers[sample]));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBinsMatchASlowObviousSum(boolean jagged) {
        PairGain gain = jagged ? JAGGED : GainModel.USUAL;
        WindSamples wind = wind(3000, 1, 0, true);
        double[] powers = powers(wind);

        BearingGains gains = swept(gain, wind);

        for (int bearing = 0; bearing < 360; bearing++) {
            double paired = 0;
            for (int sample = 0; sample < powers.length; sample++) {
                paired += Math.min(gain.at(wind.directionsDeg[sample] - bearing) * powers[sample], PEAK_KW);
            }
            assertThat(gains.at(bearing))
                    .isCloseTo(paired / Arrays.stream(powers).sum() - 1, within(jagged ? 3e-4 : 2e-5));
        }
    }

    @Property(tries = 15, seed = "1")
    void turningTheWindTurnsTheBestBearingAsFar(@ForAll @IntRange(min = 1, max = 359) int turn) {
        int before = swept(GainModel.USUAL, wind(2000, 2, 0, true)).best();

        assertThat(swept(GainModel.USUAL, wind(2000, 2, turn, true)).best()).isEqualTo((before + turn) % 360);
    }

    @Test
    void aFlatTableGainsNothing() {
        assertThat(swept(new GainTable(List.of(new GainTable.GainPoint(0, 1))), wind(2000, 3, 0, true))
                        .gains())
                .allSatisfy(gain -> assertThat(gain).isCloseTo(0, within(1e-12)));
    }

    @Test
    void thePublishedMethodAgreesOnlyWhereSpeedIsIndependentOfDirection() {
        assertThat(largestGap(wind(200_000, 4, 0, false))).isLessThan(0.002);
        assertThat(largestGap(wind(20_000, 4, 0, true))).isGreaterThan(0.03);
    }

    @Test
    void sixSectorsWeightTheirMeanGainsByTheirShareOfTheTime() {
        // A quarter of the time from the front, in the sector that gains 1.2, and the rest from behind, at 0.8.
        WindSamples wind =
                new WindSamples(filled(4, 8), new double[] {5, 175, 185, 200}, filled(4, 1.225), filled(4, 0.25));
        PairGain halves = phi -> Math.abs(Bearings.between(0, phi)) < 90 ? 1.2 : 0.8;

        double[] paired = new PairSweep(halves, 10).sectorWeightedKw(wind, new double[] {4, 0, 0, 0}, 6);

        assertThat(paired[0]).isCloseTo(0.25 * 1.2 + 0.75 * 0.8, within(1e-9));
    }

    @Test
    void aTableIsStraightAcrossNorth() {
        assertThat(JAGGED.at(-25)).isCloseTo(1.2, within(1e-12));
        assertThat(JAGGED.at(360)).isCloseTo(0.9 + 0.6 * 60 / 70, within(1e-12));
    }

    @Test
    void theRangeThatKeepsTheGainMayCrossNorth() {
        BearingGains gains = new BearingGains(IntStream.range(0, 360)
                .mapToObj(bearing -> 0.1 * Math.cos(Math.toRadians(bearing - 5)))
                .toList());

        // The cosine is 0.9 at 25.8 degrees.
        assertThat(gains.keepingMost()).contains(new BearingGains.Arc(340, 30));
    }

    @Test
    void theIntervalHoldsTheLongRunGainNineteenTimesInTwenty() {
        BearingGains truth = swept(GainModel.USUAL, wind(400_000, 0, 0, true));
        List<List<int[]>> months = IntStream.range(0, 12)
                .mapToObj(month -> IntStream.range(4 * month, 4 * month + 4)
                        .mapToObj(block ->
                                IntStream.range(20 * block, 20 * block + 20).toArray())
                        .toList())
                .toList();

        long held = LongStream.rangeClosed(1, 40)
                .filter(seed -> {
                    WindSamples year = wind(960, seed, 0, true);
                    SweepInterval interval = SweepInterval.of(
                                    new PairSweep(GainModel.USUAL, PEAK_KW), year, powers(year), months, truth.best())
                            .orElseThrow();
                    assertThat(interval.gainHigh() - interval.gainLow()).isLessThan(0.05);
                    return interval.gainLow() < truth.at(truth.best()) && truth.at(truth.best()) < interval.gainHigh();
                })
                .count();

        assertThat(held).isGreaterThanOrEqualTo(35);
    }

    private static double largestGap(WindSamples wind) {
        double[] powers = powers(wind);
        BearingGains published = BearingGains.of(
                new PairSweep(GainModel.USUAL, PEAK_KW).sectorWeightedKw(wind, powers, 72),
                wind.sum(sample -> powers[sample]));
        BearingGains full = swept(GainModel.USUAL, wind);
        return IntStream.range(0, 360)
                .mapToDouble(bearing -> Math.abs(full.at(bearing) - published.at(bearing)))
                .max()
                .orElseThrow();
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }
}
