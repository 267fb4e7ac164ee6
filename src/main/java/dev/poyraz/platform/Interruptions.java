package dev.poyraz.platform;

import java.util.HashSet;
import java.util.Set;

/** The threads whose work may be interrupted by a shutdown. No interrupt reaches a thread before or after that work. */
final class Interruptions {
    private final Set<Thread> threads = new HashSet<>();
    private volatile boolean begun;

    boolean haveBegun() {
        return begun;
    }

    synchronized void begin() {
        begun = true;
        threads.forEach(Thread::interrupt);
    }

    <E extends Exception> void allowDuring(Jobs.Work<E> work) throws E {
        boolean outermost = enter();
        try {
            work.run();
        } catch (Exception failure) {
            if (begun) {
                throw new Jobs.Stopping();
            }
            throw failure;
        } finally {
            if (outermost) {
                leave();
            }
        }
    }

    private synchronized boolean enter() {
        if (begun) {
            throw new Jobs.Stopping();
        }
        return threads.add(Thread.currentThread());
    }

    private synchronized void leave() {
        threads.remove(Thread.currentThread());
        if (begun) {
            boolean unused = Thread.interrupted();
        }
    }
}
