package dev.poyraz.science.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** One training from random weights. It runs on one thread, so its seed fixes every digit of the outcome. */
public record Training(Network network, Trainer trainer, int mostEpochs, long seed) {
    /** It stops once the validation error has not fallen by a share within so many epochs. */
    private static final int PATIENCE = 60;

    private static final double PROGRESS = 0.005;

    /** Mean squared errors after an epoch. */
    public record Loss(double training, double validation) {}

    /** The weights of the epoch with the least validation error. Epochs count from 1; 0 is the start. */
    public record Outcome(
            Training training, List<Double> weights, double validationError, int bestEpoch, List<Loss> losses) {}

    /** The listener gets the losses so far and the present weights after each epoch, and may throw to stop. */
    public Outcome run(Cases training, Cases validation, BiConsumer<List<Loss>, double[]> listener) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = network.firstWeights(random);
        Optimiser optimiser = trainer.start(network, training, random);
        List<Loss> losses = new ArrayList<>();
        double[] best = weights.clone();
        double least = validation.meanSquaredError(network, weights);
        double toBeat = least;
        int bestEpoch = 0;
        int lastProgress = 0;
        for (int epoch = 1; epoch <= mostEpochs && epoch - lastProgress <= PATIENCE; epoch++) {
            Loss loss = new Loss(optimiser.epoch(weights), validation.meanSquaredError(network, weights));
            if (!Double.isFinite(loss.training + loss.validation)) {
                break;
            }
            losses.add(loss);
            if (loss.validation < least) {
                least = loss.validation;
                best = weights.clone();
                bestEpoch = epoch;
            }
            if (least < toBeat) {
                toBeat = (1 - PROGRESS) * least;
                lastProgress = epoch;
            }
            listener.accept(losses, weights);
        }
        return new Outcome(this, Arrays.stream(best).boxed().toList(), least, bestEpoch, losses);
    }
}
