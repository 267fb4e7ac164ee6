package dev.poyraz.science.frontier;

/** Where the likelihood is highest. Standard errors hold only for a regular fit. */
public enum Verdict {
    REGULAR,
    /** Gamma is 0: least squares fits best, and no row has a score. */
    NO_INEFFICIENCY,
    /** Gamma is 1: every deviation is put down to inefficiency. */
    NO_NOISE,
    /** The likelihood is level or still rising in some direction, so the data do not fix all parameters. */
    UNDETERMINED
}
