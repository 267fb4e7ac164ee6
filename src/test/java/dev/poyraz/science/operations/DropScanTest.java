package dev.poyraz.science.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Weekly ratios of 14 turbines over two years, with a level for each turbine, a season, and autocorrelated noise. */
class DropScanTest {
    private static final int FARMS = 100;

    @Test
    void threePercentForThreeMonthsIsFoundNineTimesInTen() {
        assertThat(flagged(FARMS, 0.012, 0.3, 0.03)).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void healthyFarmsAreLeftAloneEvenWhenTheirNoiseLingers() {
        assertThat(flagged(FARMS, 0.02, 0.5, 0)).isLessThanOrEqualTo(0.05);
    }

    @Test
    void anUpgradeOfOneTurbineInThreeIsNoDropOfTheOthers() {
        double[][] farm = Arrays.copyOf(farm(new Random(1), 0.008, 0.2), 3);
        IntStream.range(50, 104).forEach(week -> farm[0][week] += 0.08);

        assertThat(DropScan.drops(farm, () -> {})).isEmpty();
    }

    /** The share of healthy farms with any drop, or of faulty ones with a drop on the right turbine and weeks. */
    private static double flagged(int farms, double deviation, double correlation, double loss) {
        Random random = new Random(1);
        int flagged = 0;
        for (int each = 0; each < farms; each++) {
            double[][] farm = farm(random, deviation, correlation);
            int from = 12 + random.nextInt(80);
            IntStream.range(from, from + 13).forEach(week -> farm[0][week] += Math.log1p(-loss));
            flagged += DropScan.drops(farm, () -> {}).stream()
                            .anyMatch(drop -> loss == 0 || (drop.turbine() == 0 && drop.holds(from + 6)))
                    ? 1
                    : 0;
        }
        return (double) flagged / farms;
    }

    private static double[][] farm(Random random, double deviation, double correlation) {
        double[][] farm = new double[14][104];
        for (double[] turbine : farm) {
            double level = 0.02 * random.nextGaussian();
            double noise = deviation * random.nextGaussian();
            for (int week = 0; week < turbine.length; week++) {
                noise = correlation * noise
                        + deviation * Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                turbine[week] = level + 0.03 * Math.cos(week * Math.PI / 26) + noise;
            }
        }
        return farm;
    }
}
