package dev.poyraz.science.neural;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.SplittableRandom;

/** How weights are found. */
public enum Trainer {
    LEVENBERG_MARQUARDT,
    MOMENTUM,
    ADAM;

    Optimiser start(Network network, Cases cases, SplittableRandom random) {
        return this == LEVENBERG_MARQUARDT
                ? new LevenbergMarquardt(network, cases)
                : new GradientDescent(network, cases, this == ADAM, random);
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
