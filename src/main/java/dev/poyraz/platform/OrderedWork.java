package dev.poyraz.platform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Does tasks on threads of its own, two unless told otherwise, and hands their results to the caller's thread in the order of adding. */
public final class OrderedWork<T> implements AutoCloseable {
    private final ExecutorService threads;
    private final Deque<Future<T>> underWay = new ArrayDeque<>();
    private final int mostUnderWay;
    private final Consumer<T> taker;

    public OrderedWork(int mostUnderWay, Consumer<T> taker) {
        this(2, mostUnderWay, taker);
    }

    public OrderedWork(int threadCount, int mostUnderWay, Consumer<T> taker) {
        threads = Executors.newFixedThreadPool(threadCount);
        this.mostUnderWay = mostUnderWay;
        this.taker = taker;
    }

    /** Waits for the oldest task if too many are under way. */
    public void add(Callable<T> task) {
        underWay.add(threads.submit(task));
        if (underWay.size() > mostUnderWay) {
            takeOldest();
        }
    }

    public void finish() {
        while (!underWay.isEmpty()) {
            takeOldest();
        }
    }

    private void takeOldest() {
        try {
            // Waiting for a task that is already done would not notice an interrupt.
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            taker.accept(underWay.removeFirst().get());
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failed.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Drops the tasks that have not started, interrupts the others, and waits for them, so that none outlives its caller unseen. */
    @Override
    public void close() {
        threads.shutdownNow();
        boolean interrupted = false;
        while (!threads.isTerminated()) {
            try {
                boolean unused = threads.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
                threads.shutdownNow();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
