package dev.poyraz.reading.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poyraz.platform.DurableFiles;
import dev.poyraz.series.Quantity;
import dev.poyraz.testing.Workbench;
import dev.poyraz.testing.Workbench.Read;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class DialectsTest {
    @Property(seed = "3", tries = 150, shrinking = ShrinkingMode.OFF)
    void oneSeriesReadsBackTheSameFromAnyDialect(@ForAll long seed) throws IOException {
        Dialect dialect = new Dialect(seed);
        Path folder = Files.createTempDirectory("poyraz-dialect");
        try {
            Workbench bench = new Workbench(folder);
            Read read = bench.scada(bench.file("export", dialect.write()));
            IntStream rows = IntStream.range(0, 2 * Dialect.STEPS);

            assertThat(read.units()).isEqualTo(Dialect.TURBINES);
            assertThat(read.times())
                    .isEqualTo(rows.mapToObj(row -> Dialect.START
                                    .plusSeconds(600L * (row % Dialect.STEPS))
                                    .toString())
                            .toList());
            assertThat(rounded(read.values(Quantity.POWER))).isEqualTo(expected(Dialect::powerKw));
            assertThat(rounded(read.values(Quantity.WIND_SPEED))).isEqualTo(expected(Dialect::speedMs));
            assertThat(read.log().warnings()).allMatch(warning -> warning.startsWith("The dates are read"));
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError("In the dialect " + dialect + ": " + failure.getMessage(), failure);
        } finally {
            DurableFiles.deleteTree(folder);
        }
    }

    private static double[] expected(ToDoubleBiFunction<Integer, Integer> value) {
        return rounded(IntStream.range(0, 2 * Dialect.STEPS)
                .mapToDouble(row -> value.applyAsDouble(row / Dialect.STEPS, row % Dialect.STEPS))
                .toArray());
    }

    private static double[] rounded(double[] values) {
        return Arrays.stream(values)
                .map(value -> Math.rint(1e4 * value) / 1e4 + 0.0)
                .toArray();
    }
}
