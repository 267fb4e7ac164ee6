package dev.poyraz.analysis.surrogate;

import dev.poyraz.reading.model.Span;
import dev.poyraz.report.Cell;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How near some values come to the actual ones.
 *
 * @param mseScaled with the target scaled to [-1, 1] by the training rows
 * @param biasKw the mean of the value less the actual one
 * @param r2 null if the actual values are all alike
 */
@Schema(name = "SurrogateScore")
public record Score(
        int rows,
        double mseScaled,
        double mseKw2,
        double rmseKw,
        double biasKw,
        @Nullable Double r2) {
    static Score of(double[] valuesKw, double[] actualKw, Span scale) {
        double mean = Arrays.stream(actualKw).average().orElseThrow();
        double variance = Arrays.stream(actualKw)
                .map(actual -> (actual - mean) * (actual - mean))
                .average()
                .orElseThrow();
        double[] errors = IntStream.range(0, actualKw.length)
                .mapToDouble(row -> valuesKw[row] - actualKw[row])
                .toArray();
        double mse = Arrays.stream(errors).map(error -> error * error).average().orElseThrow();
        return new Score(
                errors.length,
                mse / (scale.halfWidth() * scale.halfWidth()),
                mse,
                Math.sqrt(mse),
                Arrays.stream(errors).average().orElseThrow(),
                Cell.known(1 - mse / variance));
    }
}
