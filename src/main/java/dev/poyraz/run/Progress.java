package dev.poyraz.run;

import dev.poyraz.report.Chart;
import java.util.function.Supplier;

/**
 * Where a computation says how far it is, from any of its threads. One that says nothing for minutes is taken to hang. A
 * cancelled run stops here, and since its thread is interrupted, also at any {@code Checkpoint} or wait.
 */
public interface Progress {
    /** Throws to end the computation when the run is no longer wanted; that must not be caught. */
    void reached(double share, String step);

    /** The same, with a chart for the run's page to show meanwhile. It is made only as often as it is needed. */
    default void reached(double share, String step, Supplier<Chart> live) {
        reached(share, step);
    }
}
