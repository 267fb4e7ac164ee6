package dev.poyraz.science.neural;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a hidden unit does to its weighted sum. The step function is absent, since it has no gradient. */
public enum Activation {
    TANH,
    SIGMOID,
    RELU;

    /** Through exp, which is many times faster than {@link Math#tanh}. */
    void apply(double[] sums, int rows) {
        if (this == RELU) {
            for (int row = 0; row < rows; row++) {
                sums[row] = Math.max(0, sums[row]);
            }
            return;
        }
        double height = this == TANH ? 2 : 1;
        for (int row = 0; row < rows; row++) {
            sums[row] = Math.exp(-height * sums[row]);
        }
        for (int row = 0; row < rows; row++) {
            sums[row] = height / (1 + sums[row]) - (height - 1);
        }
    }

    /** Multiplies each value by the slope at a unit's output. */
    void timesSlope(double[] values, double[] outputs, int rows) {
        if (this == TANH) {
            for (int row = 0; row < rows; row++) {
                values[row] *= 1 - outputs[row] * outputs[row];
            }
        } else {
            for (int row = 0; row < rows; row++) {
                values[row] *= this == SIGMOID ? outputs[row] * (1 - outputs[row]) : Math.signum(outputs[row]);
            }
        }
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
