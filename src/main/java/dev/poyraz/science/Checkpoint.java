package dev.poyraz.science;

import java.util.concurrent.CancellationException;

/** Where a long calculation ends if its thread has been interrupted. Passing one costs a single read of memory. */
public final class Checkpoint {
    private Checkpoint() {}

    /** The thread stays interrupted, so a calculation that catches the exception stops at the next one. */
    public static void pass() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The calculation was interrupted");
        }
    }
}
