package dev.poyraz.run;

import dev.poyraz.report.Chart;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An analysis at work on a thread of its own, so that its worker can watch it, interrupt it, and go on without it. */
final class Computation<T> implements Progress {
    private static final long CHART_EVERY_NANOS = Duration.ofMillis(250).toNanos();
    private static final Duration INTERRUPT_EVERY = Duration.ofMillis(100);

    private final Thread thread;
    private final Consumer<Chart> charts;
    private final AtomicLong nextChart = new AtomicLong(System.nanoTime());
    private volatile Reached latest = new Reached(0, "", System.nanoTime());
    private volatile boolean stopped;
    private volatile @Nullable T result;
    private volatile @Nullable Throwable failure;

    /** A report of progress, and when it came. */
    record Reached(double share, String step, long nanoTime) {
        Duration age() {
            return Duration.ofNanos(System.nanoTime() - nanoTime);
        }
    }

    private Computation(String name, Function<Progress, T> work, Consumer<Chart> charts) {
        this.charts = charts;
        thread = new Thread(() -> result = work.apply(this), name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((ended, cause) -> failure = cause);
    }

    /** The live charts are handed over on the computation's threads. */
    static <T> Computation<T> start(String name, Function<Progress, T> work, Consumer<Chart> charts) {
        Computation<T> computation = new Computation<>(name, work, charts);
        computation.thread.start();
        return computation;
    }

    @Override
    public void reached(double share, String step) {
        if (stopped) {
            throw new CancellationException("The run is no longer wanted");
        }
        latest = new Reached(share, step, System.nanoTime());
    }

    @Override
    public void reached(double share, String step, Supplier<Chart> live) {
        reached(share, step);
        long now = System.nanoTime();
        long due = nextChart.get();
        if (now - due >= 0 && nextChart.compareAndSet(due, now + CHART_EVERY_NANOS)) {
            charts.accept(live.get());
        }
    }

    Reached latest() {
        return latest;
    }

    boolean isAlive() {
        return thread.isAlive();
    }

    boolean endsWithin(Duration time) {
        try {
            thread.join(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        return !isAlive();
    }

    /** Of one that has ended; or else what it threw. */
    T result() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
        return Objects.requireNonNull(result);
    }

    /** Returns whether it has ended in time. The interrupt is repeated, since a library may swallow one. */
    boolean stopsWithin(Duration time) {
        stopped = true;
        for (long turn = time.dividedBy(INTERRUPT_EVERY); turn >= 0; turn--) {
            thread.interrupt();
            if (endsWithin(INTERRUPT_EVERY)) {
                return true;
            }
        }
        return false;
    }

    /** For the log: where it is just now. */
    Throwable whereabouts() {
        Throwable trace = new IllegalStateException(thread.getName() + " is here");
        trace.setStackTrace(thread.getStackTrace());
        return trace;
    }
}
