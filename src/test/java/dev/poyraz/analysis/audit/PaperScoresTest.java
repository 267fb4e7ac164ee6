package dev.poyraz.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.poyraz.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published study's monthly scores, whose analysis of variance was recomputed with SciPy. */
class PaperScoresTest {
    @ParameterizedTest
    @CsvSource({"1, 4.985761, 2.74e-07", "2, 7.956426, 5.03e-12", "3, 1.328861, 0.202", "4, 3.848957, 2.24e-05"})
    void theAnalysisOfVarianceMatchesSciPy(int scenario, double f, double pValue) throws IOException {
        List<double[]> turbines =
                Files.readAllLines(Prerequisites.reference("paper-scores/scenario-" + scenario + ".csv")).stream()
                        .skip(1)
                        .map(line -> Arrays.stream(line.split(","))
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toList();

        ScenarioResult.Anova anova = ScenarioResult.Anova.of(turbines);

        assertThat(anova.f()).isCloseTo(f, within(1e-6));
        assertThat(anova.pValue()).isCloseTo(pValue, withinPercentage(0.5));
    }
}
