package dev.poyraz.science.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Tables whose rows repeat or tie, which make every programme degenerate. */
class RepeatedRowsTest {
    /** The first column is the output. */
    private record Table(List<double[]> columns) {
        /** Every other table has whole numbers up to five, so that different rows tie as well. */
        static Table drawn(Random random, int inputs) {
            int rows = 12 + random.nextInt(12);
            boolean coarse = random.nextBoolean();
            return new Table(Stream.generate(() -> random.doubles(rows, 1, 6)
                            .map(value -> coarse ? Math.floor(value) : value)
                            .toArray())
                    .limit(1 + inputs)
                    .toList());
        }

        int rows() {
            return output().length;
        }

        double[] output() {
            return columns.get(0);
        }

        List<double[]> inputs() {
            return columns.subList(1, columns.size());
        }

        /** Each row once, and then as many again by chance. */
        int[] withCopies(Random random) {
            return IntStream.concat(IntStream.range(0, rows()), random.ints(rows(), 0, rows()))
                    .toArray();
        }

        Table pick(int[] rows) {
            return new Table(columns.stream()
                    .map(column ->
                            Arrays.stream(rows).mapToDouble(row -> column[row]).toArray())
                    .toList());
        }

        Table blurred(Random random, double share) {
            return new Table(columns.stream()
                    .map(column -> Arrays.stream(column)
                            .map(value -> value * (1 + share * random.nextDouble()))
                            .toArray())
                    .toList());
        }

        Sample sample() {
            return Sample.of(
                    References.log(output()),
                    inputs().stream().map(References::log).toList());
        }

        double[] scores(Dea dea) {
            return dea.scores(inputs(), List.of(output()), share -> {});
        }
    }

    /** The expected values are from SciPy 1.17.1's SLSQP, on the same programme. */
    @Test
    void twentyRowsWrittenTwiceGetTheFrontierWithoutNoise() throws IOException {
        List<String> lines = Files.readAllLines(Prerequisites.realFile("../cases/analyses/repeated-rows.csv"));
        Table table = new Table(IntStream.range(0, 4)
                .mapToObj(column -> lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                        .toArray())
                .toList());

        FrontierFit fit = FrontierFit.of(table.sample(), Inefficiency.HALF_NORMAL);

        assertThat(fit.verdict()).isEqualTo(Verdict.NO_NOISE);
        assertThat(fit.logLikelihood()).isCloseTo(65.113560636, within(1e-8));
        assertThat(fit.coefficients().stream()
                        .mapToDouble(FrontierFit.Estimate::value)
                        .toArray())
                .containsExactly(new double[] {0.97921895, 0.37988288, 0.13043567, 0.36029026}, within(1e-6));
        assertThat(fit.efficiencies().stream()
                        .mapToDouble(Efficiency::mean)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.92880305, within(1e-7));
    }

    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void copyingRowsExactlyOrNearlyChangesNoDeaScore(@ForAll long seed, @ForAll Dea dea, @ForAll boolean nearly) {
        Random random = new Random(seed);
        Table table = Table.drawn(random, 1 + random.nextInt(5));
        int[] rows = table.withCopies(random);
        double[] alone = table.scores(dea);

        double[] copied = table.pick(rows).blurred(random, nearly ? 1e-14 : 0).scores(dea);

        assertThat(copied)
                .containsExactly(
                        Arrays.stream(rows).mapToDouble(row -> alone[row]).toArray(), within(1e-7));
    }

    @Property(seed = "2", tries = 150, shrinking = ShrinkingMode.OFF)
    void withOneInputADeaScoreIsTheShareOfTheBestRatio(@ForAll long seed) {
        Random random = new Random(seed);
        Table drawn = Table.drawn(random, 1);
        Table table = drawn.pick(drawn.withCopies(random)).blurred(random, Math.pow(10, -6 - random.nextInt(12)));
        double[] ratios = IntStream.range(0, table.rows())
                .mapToDouble(row -> table.output()[row] / table.inputs().get(0)[row])
                .toArray();
        double best = Arrays.stream(ratios).max().orElseThrow();

        assertThat(table.scores(Dea.INPUT_CRS))
                .containsExactly(
                        Arrays.stream(ratios).map(ratio -> ratio / best).toArray(), within(1e-7));
        assertThat(table.scores(Dea.OUTPUT_CRS))
                .containsExactly(
                        Arrays.stream(ratios).map(ratio -> best / ratio).toArray(), within(1e-7));
    }

    /** Rows are independent, so the log-likelihood is a sum over them. */
    @Property(seed = "3", tries = 150, shrinking = ShrinkingMode.OFF)
    void writingEveryRowTwiceDoublesTheLogLikelihood(@ForAll long seed, @ForAll boolean exponential) {
        Random random = new Random(seed);
        Table table = Table.drawn(random, 1 + random.nextInt(4));
        Inefficiency inefficiency = exponential ? Inefficiency.EXPONENTIAL : Inefficiency.HALF_NORMAL;
        Table twice = table.pick(
                IntStream.range(0, 2 * table.rows()).map(row -> row / 2).toArray());

        assertThat(FrontierFit.of(twice.sample(), inefficiency).logLikelihood())
                .isCloseTo(2 * FrontierFit.of(table.sample(), inefficiency).logLikelihood(), within(1e-5));
    }

    @Property(seed = "4", tries = 150, shrinking = ShrinkingMode.OFF)
    void theEnvelopeIsTheBestOfAllLinesAboveTheRows(@ForAll long seed, @ForAll boolean exponential) {
        Random random = new Random(seed);
        Table drawn = Table.drawn(random, 1);
        Table table = drawn.pick(drawn.withCopies(random)).blurred(random, Math.pow(10, -6 - random.nextInt(12)));
        Likelihood likelihood =
                new Likelihood(table.sample(), exponential ? Inefficiency.EXPONENTIAL : Inefficiency.HALF_NORMAL);

        double[] gaps = Envelope.of(likelihood).gaps;

        int power = exponential ? 1 : 2;
        assertThat(Arrays.stream(gaps)
                        .map(gap -> Math.pow(gap * likelihood.scale, power))
                        .sum())
                .isCloseTo(leastGaps(table, power), within(1e-6));
    }

    /** The lowest line of a slope is known, and its sum of gaps is convex in the slope, so cutting thirds finds the best. */
    private static double leastGaps(Table table, int power) {
        double low = -100;
        double high = 100;
        for (int turn = 0; turn < 100; turn++) {
            double third = (high - low) / 3;
            if (gaps(table, low + third, power) < gaps(table, high - third, power)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return gaps(table, low, power);
    }

    private static double gaps(Table table, double slope, int power) {
        double[] levels = IntStream.range(0, table.rows())
                .mapToDouble(row -> Math.log(table.output()[row])
                        - slope * Math.log(table.inputs().get(0)[row]))
                .toArray();
        double top = Arrays.stream(levels).max().orElseThrow();
        return Arrays.stream(levels).map(level -> Math.pow(top - level, power)).sum();
    }
}
