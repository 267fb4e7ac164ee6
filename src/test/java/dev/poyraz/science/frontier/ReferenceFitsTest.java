package dev.poyraz.science.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceFitsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "front41_halfnormal",
                "front41_truncnormal",
                "front41_translog",
                "front41_exponential",
                "rice_pooled_halfnormal",
                "rice_pooled_translog",
                "rice_pooled_exponential",
                "rice_panel_halfnormal",
                "rice_panel_truncnormal",
                "rice_panel_translog",
                "rice_bc92_halfnormal",
                "rice_bc92_truncnormal",
                "rice_unbalanced_halfnormal",
                "rice_unbalanced_bc92_halfnormal",
                "rice_bc95",
                "rice_bc95_no_z_intercept",
                "sim_d_panel_3inputs"
            })
    void regularFitsMatchTheIndependentOptimum(String name) throws IOException {
        JsonNode reference = References.json("reference/" + name + ".json");
        JsonNode expected = reference.get("independent");
        Map<String, double[]> table = References.table(reference.get("data").asText());

        FrontierFit fit = fit(reference);

        assertThat(fit.verdict()).isEqualTo(Verdict.REGULAR);
        assertThat(fit.logLikelihood()).isCloseTo(expected.get("logLik").asDouble(), within(1e-6));
        double[] scores =
                fit.efficiencies().stream().mapToDouble(Efficiency::mean).toArray();
        if (reference.get("efficiencyOrder").asText().contains("unit")) {
            double[] units = table.get(reference.at("/panelIndex/0").asText());
            // The references say "ascending id", but list the unbalanced panel's units as they first appear.
            Map<Double, Double> byUnit = new LinkedHashMap<>();
            for (int row = 0; row < units.length; row++) {
                byUnit.put(units[row], scores[row]);
            }
            scores = byUnit.values().stream().mapToDouble(Double::doubleValue).toArray();
        }
        assertThat(scores).containsExactly(References.numbers(expected.get("efficiencies")), within(1e-5));
        Map<String, FrontierFit.Estimate> estimates = named(fit, expected.get("coefficients"));
        assertThat(estimates).hasSizeGreaterThan(2).allSatisfy((term, estimate) -> {
            double error = expected.get("standardErrors").get(term).asDouble();
            assertThat(estimate.value())
                    .as(term)
                    .isCloseTo(expected.get("coefficients").get(term).asDouble(), within(1e-4 * Math.max(1, error)));
            assertThat(estimate.standardError()).as(term).isCloseTo(error, withinPercentage(1));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "rice_pooled_truncnormal, REGULAR, EXPONENTIAL",
        "rice_unbalanced_bc92_truncnormal, REGULAR, EXPONENTIAL",
        "sim_b_wrong_skew_n14, NO_NOISE, HALF_NORMAL",
        "sim_b_wrong_skew_n100, NO_INEFFICIENCY, HALF_NORMAL"
    })
    void flaggedFitsAreDiagnosed(String name, Verdict verdict, Inefficiency ending) throws IOException {
        JsonNode reference = References.json("reference/" + name + ".json");
        double optimum = reference.at("/independent/logLik").asDouble();

        FrontierFit fit = fit(reference);

        assertThat(fit.verdict()).isEqualTo(verdict);
        assertThat(fit.inefficiency()).isEqualTo(ending);
        assertThat(fit.logLikelihood()).isBetween(optimum - 1e-6, optimum + 1e-3);
        assertThat(Double.isNaN(fit.gamma().standardError())).isEqualTo(verdict != Verdict.REGULAR);
        assertThat(fit.efficiencies().isEmpty()).isEqualTo(verdict == Verdict.NO_INEFFICIENCY);
    }

    @Test
    void smallSectionsReachTheGlobalMaximum() throws IOException {
        Map<String, double[]> sections = References.table("sim/a_cross_sections.csv");
        Map<String, double[]> results = References.table("sim/a_results.csv");

        for (int row = 0; row < 400; row++) {
            Sample sample =
                    References.section(sections, (int) results.get("section")[row], (int) results.get("inputs")[row]);
            FrontierFit fit = FrontierFit.of(sample, Inefficiency.HALF_NORMAL);

            double best = results.get("best_logLik")[row];
            assertThat(fit.logLikelihood()).as("row %d", row).isCloseTo(best, within(2e-6));
            assertThat(fit.verdict() == Verdict.NO_NOISE)
                    .as("row %d", row)
                    .isEqualTo(best == results.get("gamma1_logLik")[row]);
        }
    }

    @Test
    void theSimulatedCriticalValueForFourteenRowsIsFarAboveTheTables() throws IOException {
        Sample sample = References.section(References.table("sim/a_cross_sections.csv"), 1, 2);
        double expected = References.json("sim/lr_null_n14.json")
                .at("/inputs2/globalMaximum/quantile95")
                .asDouble();

        RatioTest test = RatioTest.of(
                sample, Inefficiency.HALF_NORMAL, FrontierFit.of(sample, Inefficiency.HALF_NORMAL), share -> {});

        assertThat(test.criticalValue()).isCloseTo(expected, within(1.0));
        assertThat(test.findsInefficiency()).isEqualTo(test.pValue() <= 0.05);
    }

    @Test
    void theNormalTailIsExactFarOut() throws IOException {
        Map<String, double[]> table = References.table("reference/log_phi.csv");

        assertThat(table.get("z")).hasSizeGreaterThan(10);
        for (int row = 0; row < table.get("z").length; row++) {
            NormalTail tail = NormalTail.at(table.get("z")[row]);
            double logCdf = table.get("logPhi")[row];
            double ratio = table.get("phi_over_Phi")[row];
            assertThat(tail.logCdf()).isCloseTo(logCdf, within(1e-300 - 1e-12 * logCdf));
            assertThat(tail.ratio()).isCloseTo(ratio, within(1e-300 + 1e-9 * ratio));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dea_front41", "dea_charnes1981"})
    void envelopmentMatchesBenchmarking(String name) throws IOException {
        JsonNode reference = References.json("reference/" + name + ".json");
        Map<String, double[]> table = References.table(reference.get("data").asText());
        Function<String, List<double[]>> columns = side -> reference
                .get(side)
                .valueStream()
                .map(column -> table.get(column.asText()))
                .toList();

        for (Dea dea : Dea.values()) {
            JsonNode expected = reference
                    .get("results")
                    .get(dea.name().toLowerCase(Locale.ROOT))
                    .get("scores");
            assertThat(dea.scores(columns.apply("inputs"), columns.apply("outputs"), share -> {}))
                    .containsExactly(References.numbers(expected), within(1e-8));
        }
    }

    /** The model that a reference's formula and description state. */
    private static FrontierFit fit(JsonNode reference) throws IOException {
        Map<String, double[]> table = References.table(reference.get("data").asText());
        String formula = reference.get("formula").asText();
        List<double[]> logs = Pattern.compile("log\\((\\w+)\\)")
                .matcher(formula)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .map(name -> References.log(table.get(name)))
                .toList();
        List<double[]> inputs = logs.subList(1, logs.size());
        Technology technology = formula.contains("^2") ? Technology.TRANSLOG : Technology.COBB_DOUGLAS;
        Sample sample = Sample.of(
                logs.get(0),
                technology.terms(inputs.size()).stream()
                        .map(term -> term.of(inputs))
                        .toList());
        if (formula.contains("|")) {
            sample = sample.explainedBy(!formula.endsWith("- 1"), List.of(table.get("EDYRS"), table.get("BANRAT")));
        } else if (reference.path("panelIndex").isArray()) {
            sample = sample.inUnits(
                    Arrays.stream(table.get(reference.at("/panelIndex/0").asText()))
                            .mapToInt(unit -> (int) unit)
                            .toArray());
        }
        if (reference.get("model").asText().contains("1992")) {
            sample = sample.varyingOver(table.get(reference.at("/panelIndex/1").asText()));
        }
        String distribution = reference.get("distribution").asText();
        return FrontierFit.of(
                sample,
                distribution.startsWith("half")
                        ? Inefficiency.HALF_NORMAL
                        : distribution.startsWith("exp") ? Inefficiency.EXPONENTIAL : Inefficiency.TRUNCATED_NORMAL);
    }

    /** sfaR's log variances have no counterpart; the likelihood and the scores vouch for them. */
    private static Map<String, FrontierFit.Estimate> named(FrontierFit fit, JsonNode expected) {
        Iterator<FrontierFit.Estimate> coefficients = fit.coefficients().iterator();
        Iterator<FrontierFit.Estimate> effects = fit.effects().iterator();
        Map<String, FrontierFit.Estimate> named = new HashMap<>();
        expected.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !name.matches("Z[uv]_.*"))
                .forEach(name -> named.put(
                        name,
                        switch (name) {
                            case "sigmaSq" -> fit.sigmaSquared();
                            case "gamma" -> fit.gamma();
                            case "eta" -> fit.eta().orElseThrow();
                            default -> name.matches("mu|Z_.*") ? effects.next() : coefficients.next();
                        }));
        return named;
    }
}
