package dev.poyraz.science.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FrontierFitTest {
    @Test
    void aPanelGivesBackWhatItWasMadeFrom() {
        SimulatedPanel panel = SimulatedPanel.of(600, 4, 3);

        FrontierFit fit = FrontierFit.of(panel.sample(), Inefficiency.HALF_NORMAL);

        assertThat(fit.gamma().value()).isCloseTo(0.8, within(0.04));
        assertThat(fit.sum(1).value()).isCloseTo(2, within(3 * fit.sum(1).standardError()));
        assertThat(fit.sum(2, 3).value()).isCloseTo(0.5, within(0.1));
        assertThat(fit.sum(2).standardError()).isGreaterThan(100 * fit.sum(2, 3).standardError());
        List<Efficiency> scores = fit.efficiencies();
        double covered = IntStream.range(0, scores.size())
                        .filter(row -> scores.get(row).low() < panel.efficiencies()[row]
                                && panel.efficiencies()[row] < scores.get(row).high())
                        .count()
                / 2400.0;
        assertThat(covered).isCloseTo(0.95, within(0.03));
    }

    @ParameterizedTest
    @EnumSource(Inefficiency.class)
    void theGradientIsTheSlopeOfTheLikelihood(Inefficiency inefficiency) {
        SimulatedPanel panel = SimulatedPanel.of(9, 5, 4);
        Random random = new Random(5);
        for (Sample sample : List.of(
                panel.sample().varyingOver(panel.periods()),
                Sample.of(panel.output(), panel.inputs()).explainedBy(true, List.of(panel.periods())))) {
            Likelihood likelihood = new Likelihood(sample, inefficiency);
            for (int trial = 0; trial < 20; trial++) {
                double[] point = DoubleStream.generate(random::nextGaussian)
                        .limit(likelihood.size)
                        .toArray();
                double[] gradient = new double[point.length];
                likelihood.at(point, gradient);
                for (int axis = 0; axis < point.length; axis++) {
                    double slope =
                            (beside(likelihood, point, axis, 1e-5) - beside(likelihood, point, axis, -1e-5)) / 2e-5;
                    assertThat(gradient[axis]).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
                }
            }
        }
    }

    /** Small samples end at every boundary; a wider model must still never fit worse than one inside it. */
    @Test
    void theTruncatedNormalFitsAtLeastAsWellAsItsSpecialCases() {
        for (int seed = 0; seed < 40; seed++) {
            SimulatedPanel panel = SimulatedPanel.of(12 + seed, 1 + seed % 3, seed);
            FrontierFit truncated = FrontierFit.of(panel.sample(), Inefficiency.TRUNCATED_NORMAL);

            for (Inefficiency special : List.of(Inefficiency.HALF_NORMAL, Inefficiency.EXPONENTIAL)) {
                assertThat(truncated.logLikelihood())
                        .as("seed %d", seed)
                        .isGreaterThan(FrontierFit.of(panel.sample(), special).logLikelihood() - 0.01);
            }
            assertThat(truncated.efficiencies())
                    .allSatisfy(score -> assertThat(score.mean()).isBetween(0.0, 1.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2.706", "2, 5.138", "3, 7.045"})
    void criticalValuesAreThoseOfKoddeAndPalm(int freedom, double published) {
        assertThat(RatioTest.koddePalm(freedom)).isCloseTo(published, within(1e-3));
    }

    @Test
    void deaScoresThreePointsAsARulerDoes() {
        List<double[]> input = List.of(new double[] {1, 4, 3});
        List<double[]> output = List.of(new double[] {2, 5, 3});

        assertThat(Dea.INPUT_CRS.scores(input, output, share -> {}))
                .containsExactly(new double[] {1, 0.625, 0.5}, within(1e-9));
        assertThat(Dea.INPUT_VRS.scores(input, output, share -> {}))
                .containsExactly(new double[] {1, 1, 2 / 3.0}, within(1e-9));
        assertThat(Dea.OUTPUT_VRS.scores(input, output, share -> {}))
                .containsExactly(new double[] {1, 1, 4 / 3.0}, within(1e-9));
    }

    private static double beside(Likelihood likelihood, double[] point, int axis, double step) {
        double[] moved = point.clone();
        moved[axis] += step;
        return likelihood.at(moved, new double[point.length]);
    }
}
