package dev.poyraz.science.operations;

/** What a turbine was doing during a record. */
public enum RecordClass {
    /** Power or wind speed is missing or flagged. */
    INVALID,
    /** Below cut-in, or standing in a storm. */
    IDLE,
    STOPPED,
    DERATED,
    RUNNING
}
