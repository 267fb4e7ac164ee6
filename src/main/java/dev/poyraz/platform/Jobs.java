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

    private final Scheduler scheduler;
    private volatile boolean stopping;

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
        return stopping;
    }

    /** Quarkus would close the database under the running jobs, and stop Quartz only then. */
    void stop(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) ShutdownEvent shutdown)
            throws SchedulerException {
        stopping = true;
        scheduler.shutdown(true);
    }

    private static JobKey key(Class<? extends Job> type, String name) {
        return new JobKey(name, type.getSimpleName());
    }
}
