package dev.poyraz.science.frontier;

/** The distribution of u in y = x·b + v - u. */
public enum Inefficiency {
    HALF_NORMAL,
    /** Its mean before truncation is a linear function of the sample's effects, which may be a constant alone. */
    TRUNCATED_NORMAL,
    EXPONENTIAL
}
