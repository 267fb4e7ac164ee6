package dev.poyraz.platform;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Set;
import org.jboss.logging.Logger;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobDetail;
import org.quartz.JobExecutionContext;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;

/**
 * Starts background work through Quartz. Jobs are stored with the caller's transaction, and one whose node dies is
 * started again. One that fails, as it may without a database, is just gone, so whoever starts jobs also sweeps
 * for unfinished work that has none.
 */
@ApplicationScoped
public class Jobs {
    public static final String SWEEP_EVERY = "3s";

    private static final Logger LOG = Logger.getLogger(Jobs.class);
    private static final Duration TIME_FOR_JOBS = Duration.ofSeconds(8);
    private static final Duration TIME_TO_STOP = TIME_FOR_JOBS.plusSeconds(2);

    private final Scheduler scheduler;
    private final Interruptions interruptions = new Interruptions();

    /** A part of a job. */
    public interface Work<E extends Exception> {
        void run() throws E;
    }

    /** Work was cut short by the shutdown. It is not to blame, and should be left to start again. */
    public static final class Stopping extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Stopping() {
            super("The server is shutting down");
        }
    }

    Jobs(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The name that the job was started under. */
    public static String name(JobExecutionContext context) {
        return context.getJobDetail().getKey().getName();
    }

    /**
     * Fires the job of this name after a delay; a job may do so to come back later. Quartz stores the class's name, so
     * a released job class must keep it.
     */
    @Transactional
    public void start(Class<? extends Job> type, String name, Duration delay) {
        JobDetail job = JobBuilder.newJob(type)
                .withIdentity(key(type, name))
                .requestRecovery()
                .build();
        Trigger trigger = TriggerBuilder.newTrigger()
                .startAt(Date.from(Instant.now().plus(delay)))
                .withSchedule(SimpleScheduleBuilder.simpleSchedule().withMisfireHandlingInstructionIgnoreMisfires())
                .build();
        try {
            scheduler.scheduleJob(job, Set.of(trigger), true);
        } catch (SchedulerException e) {
            throw new IllegalStateException("Could not queue " + job.getKey(), e);
        }
    }

    /** Whether the job waits, runs, or will be recovered. */
    @Transactional
    public boolean exists(Class<? extends Job> type, String name) {
        try {
            return scheduler.checkExists(key(type, name));
        } catch (SchedulerException e) {
            throw new IllegalStateException("Could not look for " + key(type, name), e);
        }
    }

    /** Whether the server is shutting down, so that long jobs should put their work back and end. */
    public boolean isStopping() {
        return interruptions.haveBegun();
    }

    /**
     * Does long work on this thread, which a shutdown interrupts meanwhile and only then. Leave transactions outside it.
     *
     * @throws Stopping if the server is already shutting down, and in place of whatever the work throws once it is
     */
    public <E extends Exception> void untilShutdown(Work<E> work) throws E {
        interruptions.allowDuring(work);
    }

    /**
     * Quarkus would close the database under the running jobs, and stop Quartz only then. Quartz itself would wait for ever,
     * for a job or for a lost database.
     */
    void stop(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE + 1) ShutdownEvent shutdown)
            throws InterruptedException {
        interruptions.begin();
        Thread stopper = new Thread(this::stopQuartz, "stop-quartz");
        stopper.setDaemon(true);
        stopper.start();
        stopper.join(TIME_TO_STOP.toMillis());
        if (stopper.isAlive()) {
            LOG.warnf(
                    "Some jobs did not end within %d s. They will start again, as after a crash.",
                    TIME_TO_STOP.toSeconds());
        }
    }

    /** A shutdown interrupts Quartz's scheduling thread, so that thread is first given the time to leave the database. */
    private void stopQuartz() {
        try {
            scheduler.standby();
            long deadline = System.nanoTime() + TIME_FOR_JOBS.toNanos();
            do {
                Thread.sleep(100);
            } while (!scheduler.getCurrentlyExecutingJobs().isEmpty() && System.nanoTime() - deadline < 0);
            scheduler.shutdown(true);
        } catch (SchedulerException | InterruptedException failure) {
            LOG.warn("Could not stop Quartz", failure);
        }
    }

    private static JobKey key(Class<? extends Job> type, String name) {
        return new JobKey(name, type.getSimpleName());
    }
}
