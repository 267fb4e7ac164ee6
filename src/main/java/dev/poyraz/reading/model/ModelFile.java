package dev.poyraz.reading.model;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.StoredJson;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.science.air.StandardAtmosphere;
import dev.poyraz.science.neural.Network;
import dev.poyraz.series.Resolution;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A trained model as JSON: {@code {"format": 1, "content": ...}}. A file may come from anywhere, so all of it is checked. */
public final class ModelFile {
    public static final int MOST_LAYERS = 8;
    public static final int MOST_UNITS = 256;

    private static final long MOST_BYTES = 20 << 20;

    private ModelFile() {}

    public static String write(TrainedModel model) {
        return StoredJson.write(model);
    }

    public static TrainedModel read(SourceFile file) {
        if (file.size() > MOST_BYTES) {
            throw file.refusal("is over 20 MB, more than any trained model.");
        }
        String complaint = "is not a model that Poyraz exported, or has been changed: ";
        try {
            TrainedModel model =
                    StoredJson.readWhole(Files.readString(file.path()).replace("\uFEFF", ""), TrainedModel.class);
            faultOf(model).ifPresent(fault -> {
                throw file.refusal(complaint + fault + ".");
            });
            return model;
        } catch (IOException notText) {
            throw file.refusal(complaint + "it is not UTF-8 text.");
        } catch (IllegalArgumentException fault) {
            throw file.refusal(complaint + fault.getMessage() + ".");
        }
    }

    private static Optional<String> faultOf(TrainedModel model) {
        Network network = model.network();
        List<Feature> features =
                model.inputs().stream().map(TrainedModel.Input::feature).toList();
        if (network.hiddenLayers().size() > MOST_LAYERS
                || network.hiddenLayers().stream().anyMatch(units -> units < 1 || units > MOST_UNITS)) {
            return Optional.of("its layers are beyond the limits");
        }
        if (Set.copyOf(features).size() < features.size()
                || !features.contains(Feature.WIND_SPEED)
                || network.inputs() != features.size() + (features.contains(Feature.DIRECTION) ? 1 : 0)) {
            return Optional.of("its inputs do not fit its network");
        }
        if (model.weights().size() != network.weightCount()) {
            return Optional.of(
                    "it has " + model.weights().size() + " weights, where its network needs " + network.weightCount());
        }
        boolean spans = Stream.concat(
                        Stream.of(model.output()), model.inputs().stream().map(TrainedModel.Input::span))
                .allMatch(span -> span.halfWidth() >= 0 && Math.abs(span.least()) + span.halfWidth() < 1e12);
        if (!spans
                || !model.weights().stream().allMatch(weight -> Math.abs(weight) < 1e12)
                || !(model.testRmseKw() >= 0 && model.testRmseKw() < 1e12)) {
            return Optional.of("a weight or a range is not a usable number");
        }
        return fitsItsTarget(model, features)
                ? Optional.empty()
                : Optional.of("its formula, hub or inputs do not fit its target");
    }

    private static boolean fitsItsTarget(TrainedModel model, List<Feature> features) {
        Formula formula = model.formula();
        if (model.target() == Target.POWER_CURVE) {
            return formula == null
                    && model.resolution() == Resolution.SUB_DAILY
                    && !features.contains(Feature.PRESSURE);
        }
        if (formula == null
                || model.hubHeightM() == null
                || !features.equals(List.of(Feature.TEMPERATURE, Feature.PRESSURE, Feature.WIND_SPEED))) {
            return false;
        }
        double shape = requireNonNullElse(formula.weibullShape(), 2.0);
        return formula.sweptAreaM2() > 0
                && formula.cutOutMs() >= 1
                && formula.cutOutMs() <= 100
                && shape >= 1
                && shape <= 20
                && Double.isFinite(formula.calculator().kw(StandardAtmosphere.at(0), 8));
    }
}
