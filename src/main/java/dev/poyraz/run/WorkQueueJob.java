package dev.poyraz.run;

import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.NodeRole;
import dev.poyraz.platform.Randoms;
import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quartz.Job;
import org.quartz.JobExecutionContext;

/**
 * Computes waiting runs until none is left. One is started with each run, but only {@code poyraz.workers} of them
 * compute on a node at once, which leaves Quartz threads free to read uploads. If a node dies, Quartz starts its jobs
 * again, and each first puts back the run that it had claimed.
 */
@ApplicationScoped
@Unremovable
public class WorkQueueJob implements Job {
    private static final Logger LOG = Logger.getLogger(WorkQueueJob.class);
    private static final int MOST_WORKERS = 8; // leaves Quartz threads for two readers and the sweeps

    private final RunQueue queue;
    private final RunWorker worker;
    private final Jobs jobs;
    private final Semaphore workers;
    private @Nullable ScheduledExecutorService asking;

    WorkQueueJob(RunQueue queue, RunWorker worker, Jobs jobs, @ConfigProperty(name = "poyraz.workers") int count) {
        if (count < 1 || count > MOST_WORKERS) {
            throw new IllegalStateException("POYRAZ_WORKERS must be from 1 to " + MOST_WORKERS + ".");
        }
        this.queue = queue;
        this.worker = worker;
        this.jobs = jobs;
        this.workers = new Semaphore(count);
    }

    @Override
    public void execute(JobExecutionContext context) {
        String name = Jobs.name(context);
        if (context.isRecovering()) {
            queue.recover(name);
        }
        if (!workers.tryAcquire()) {
            return;
        }
        try {
            while (!jobs.isStopping()) {
                Optional<Run> run = queue.claim(name);
                if (run.isEmpty()) {
                    return;
                }
                worker.compute(run.get());
            }
        } finally {
            workers.release();
        }
    }

    /** Puts back runs whose job is gone. */
    @Scheduled(
            identity = "sweep-runs",
            every = Jobs.SWEEP_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        queue.claimants().stream()
                .filter(name -> !jobs.exists(WorkQueueJob.class, name))
                .forEach(queue::recover);
    }

    /** Quartz gives a job to the node that made it, mostly, so each node with a worker free asks for work itself. */
    void startAsking(@Observes StartupEvent start, @ConfigProperty(name = "poyraz.role") NodeRole role) {
        if (role != NodeRole.WEB) {
            asking = Executors.newSingleThreadScheduledExecutor();
            ScheduledFuture<?> unused = asking.scheduleWithFixedDelay(this::ask, 2, 2, TimeUnit.SECONDS);
        }
    }

    void stopAsking(@Observes ShutdownEvent shutdown) {
        if (asking != null) {
            asking.shutdown();
        }
    }

    private void ask() {
        try {
            if (!jobs.isStopping() && workers.availablePermits() > 0 && queue.hasWaiting()) {
                jobs.start(WorkQueueJob.class, Randoms.id(), Duration.ZERO);
            }
        } catch (RuntimeException failure) {
            LOG.debug("Could not ask for work", failure);
        }
    }
}
