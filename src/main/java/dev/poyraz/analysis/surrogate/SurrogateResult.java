package dev.poyraz.analysis.surrogate;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.model.Target;
import dev.poyraz.science.neural.Network;
import dev.poyraz.science.neural.Trainer;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A trained network beside its plain baseline. The network itself is the run's attachment {@code model.json}.
 *
 * @param leftOut the rows of sites or turbines that training never saw; null with fewer than three
 * @param leaderboard each network's best start, by validation error
 */
@Schema(name = "SurrogateResult")
public record SurrogateResult(
        Target target,
        Network network,
        Winner winner,
        Score training,
        Score validation,
        Score test,
        String baseline,
        Score baselineTest,
        @Nullable Score leftOut,
        @Nullable Score baselineLeftOut,
        List<String> leftOutSites,
        List<Entrant> leaderboard) {

    /** On the test rows. Typical errors within 3% of each other are a tie. */
    public enum Winner {
        NETWORK,
        BASELINE,
        TIE;

        static Winner of(Score network, Score baseline) {
            return network.rmseKw() < 0.97 * baseline.rmseKw()
                    ? NETWORK
                    : baseline.rmseKw() < 0.97 * network.rmseKw() ? BASELINE : TIE;
        }

        @JsonValue
        @Override
        public String toString() {
            return Names.ofConstant(this);
        }
    }

    /** One network that was tried. */
    public record Entrant(Network network, Trainer trainer, int weights, int bestEpoch, double validationMseScaled) {}
}
