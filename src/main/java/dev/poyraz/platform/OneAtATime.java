package dev.poyraz.platform;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Lets work that takes much memory run alone, however many requests ask for it. */
public final class OneAtATime {
    private static final long LONGEST_WAIT_SECONDS = 90;

    private final ReentrantLock turn = new ReentrantLock(true);

    public <T> T get(Supplier<T> work) {
        try {
            if (!turn.tryLock(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw Refusal.tooMany("The server is busy making other reports. Try again in a minute.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }
}
