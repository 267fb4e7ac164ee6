package dev.poyraz.run;

/** Where a computation says how far it is. It should do so often, since that is also where a cancelled run stops. */
public interface Progress {
    /** Throws to end the computation when the run is no longer wanted; that must not be caught. */
    void reached(double share, String step);
}
