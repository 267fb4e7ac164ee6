package dev.poyraz.dataset;

import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.StoredJson;
import io.quarkus.arc.Unremovable;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quartz.Job;
import org.quartz.JobExecutionContext;

/** Reads the files of one data set version, and records what they hold or why they cannot be read. */
@ApplicationScoped
@Unremovable
public class ReadDatasetJob implements Job {
    private static final Logger LOG = Logger.getLogger(ReadDatasetJob.class);
    private static final int MOST_ATTEMPTS = 3;

    /** Each reading has a DuckDB of its own, with its own memory. */
    private final Semaphore readers = new Semaphore(2);

    private final DataFolder data;
    private final Jobs jobs;

    ReadDatasetJob(DataFolder data, Jobs jobs) {
        this.data = data;
        this.jobs = jobs;
    }

    @Override
    public void execute(JobExecutionContext context) {
        if (!readers.tryAcquire()) {
            jobs.start(ReadDatasetJob.class, Jobs.name(context), Duration.ofSeconds(1));
            return;
        }
        try {
            read(Jobs.name(context));
        } finally {
            readers.release();
        }
    }

    /** Starts again the readings whose job is gone. */
    @Scheduled(
            identity = "sweep-readings",
            every = Jobs.SWEEP_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        QuarkusTransaction.requiringNew()
                .call(() -> DatasetVersion.<DatasetVersion>list("status", DatasetStatus.READING))
                .stream()
                .filter(version -> !jobs.exists(ReadDatasetJob.class, version.id))
                .forEach(version -> jobs.start(ReadDatasetJob.class, version.id, Duration.ZERO));
    }

    void read(String versionId) {
        DatasetState state = begin(versionId).orElse(null);
        if (state == null) {
            return;
        }
        Path scratch = data.scratch();
        try {
            if (state.version().attempts > MOST_ATTEMPTS) {
                throw Refusal.invalid(
                        "The server stopped " + MOST_ATTEMPTS + " times while reading these files, so it gave up.");
            }
            end(state, DatasetStatus.READY, null, StoredJson.write(DatasetReader.read(state, scratch)));
        } catch (Refusal refusal) {
            end(state, DatasetStatus.FAILED, Names.oneLine(refusal.getMessage()), null);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            LOG.errorf(failure, "Could not read data set %s", state.id());
            String problem = "The server failed while reading the files, which are kept. Ask the admin to look for "
                    + state.id() + " in the log.";
            end(state, DatasetStatus.FAILED, problem, null);
        } finally {
            DurableFiles.deleteTree(scratch);
        }
    }

    @Transactional
    Optional<DatasetState> begin(String versionId) {
        DatasetVersion version = DatasetVersion.findById(versionId);
        if (version == null || version.status != DatasetStatus.READING) {
            return Optional.empty();
        }
        version.attempts++;
        return Optional.of(DatasetState.of(Dataset.findById(version.datasetId), version, data));
    }

    @Transactional
    void end(DatasetState state, DatasetStatus status, @Nullable String problem, @Nullable String readingJson) {
        DatasetVersion.update(
                "status = ?1, problem = ?2, readingJson = ?3 where id = ?4 and status = ?5",
                status,
                problem,
                readingJson,
                state.version().id,
                DatasetStatus.READING);
        if (Dataset.count("id", state.id()) == 0) {
            DurableFiles.deleteTree(state.folder());
        }
    }
}
