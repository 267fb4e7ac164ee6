package dev.poyraz.platform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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

    /** Drops the tasks that have not started. */
    @Override
    public void close() {
        threads.shutdownNow();
    }
}
