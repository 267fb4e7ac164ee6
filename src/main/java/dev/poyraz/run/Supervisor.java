package dev.poyraz.run;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Stops computations that are no longer wanted or have fallen silent. Java cannot kill a thread, so one that does not stop
 * is left behind as stuck, and its worker goes on with the queue.
 */
@ApplicationScoped
public class Supervisor {
    private static final Logger LOG = Logger.getLogger(Supervisor.class);
    private static final Duration LOOK_EVERY = Duration.ofMillis(250);

    private final Duration longestSilence;
    private final Duration timeToStop;
    private final List<Stuck> stuck = new CopyOnWriteArrayList<>();

    private record Stuck(String runId, Computation<?> computation) {}

    @Inject
    Supervisor(@ConfigProperty(name = "poyraz.silence-seconds") int silenceSeconds) {
        this(Duration.ofSeconds(silenceSeconds), Duration.ofSeconds(5));
    }

    Supervisor(Duration longestSilence, Duration timeToStop) {
        if (longestSilence.isNegative() || longestSilence.isZero()) {
            throw new IllegalStateException("POYRAZ_SILENCE_SECONDS must be at least 1.");
        }
        this.longestSilence = longestSilence;
        this.timeToStop = timeToStop;
    }

    /** The ids of the runs whose computations were told to stop on this node, and still go on. */
    public List<String> stuckRuns() {
        forgetEnded();
        return stuck.stream().map(Stuck::runId).toList();
    }

    /**
     * The computation's result; empty if it was stopped first.
     *
     * @param stillWanted is told the progress several times a second
     */
    <T> Optional<T> await(String runId, Computation<T> computation, Predicate<Computation.Reached> stillWanted) {
        try {
            while (!computation.endsWithin(LOOK_EVERY)) {
                if (!stillWanted.test(computation.latest())) {
                    return Optional.empty();
                }
                if (computation.latest().age().compareTo(longestSilence) > 0) {
                    LOG.errorf(computation.whereabouts(), "Run %s has fallen silent", runId);
                    throw Refusal.invalid("The computation made no progress for "
                            + Digits.counted(longestSilence.toSeconds(), "second")
                            + ", so it was stopped. Try less data, or ask the admin to look for " + runId
                            + " in the log.");
                }
            }
            return Optional.of(computation.result());
        } finally {
            if (!computation.stopsWithin(timeToStop)) {
                LOG.errorf(computation.whereabouts(), "Run %s does not stop, and is left behind", runId);
                stuck.add(new Stuck(runId, computation));
            }
            forgetEnded();
        }
    }

    private void forgetEnded() {
        stuck.removeIf(each -> !each.computation.isAlive());
    }
}
