package dev.poyraz.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Outage;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.table.TableSeries;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.text.Unpacker;
import dev.poyraz.series.quality.Quality;
import dev.poyraz.series.quality.ReadSeries;
import io.quarkus.arc.Unremovable;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;
import org.quartz.Job;
import org.quartz.JobExecutionContext;

/** Reads the files of one data set version, and records what they hold, what it must know, or why they cannot be read. */
@ApplicationScoped
@Unremovable
public class ReadDatasetJob implements Job {
    private static final Logger LOG = Logger.getLogger(ReadDatasetJob.class);
    private static final int MOST_ATTEMPTS = 3;

    /** Each reading has threads and memory of its own. */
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
        DatasetVersion version = state.version();
        Path scratch = data.scratch();
        try {
            data.requireRoom();
            if (version.attempts > MOST_ATTEMPTS) {
                throw Refusal.invalid(
                        "The server stopped " + MOST_ATTEMPTS + " times while reading these files, so it gave up.");
            }
            read(
                    state,
                    Unpacker.unpack(
                            version.upload().files().stream()
                                    .map(file -> file.in(state.folder()))
                                    .toList(),
                            scratch),
                    scratch);
        } catch (Refusal refusal) {
            version.status = DatasetStatus.FAILED;
            version.problem = Names.oneLine(refusal.getMessage());
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            Outage outage = Outage.behind(failure).orElse(null);
            if (outage == Outage.DATABASE) {
                // The sweep starts it again.
                throw new IllegalStateException(failure);
            }
            LOG.errorf(failure, "Could not read data set %s", state.id());
            DurableFiles.deleteTree(state.folder().resolve(version.id));
            version.readingJson = null;
            version.status = DatasetStatus.FAILED;
            version.problem = outage != null
                    ? outage.message() + " The files are kept, and Mapping reads them again."
                    : "The server failed while reading the files, which are kept. Ask the admin to look for "
                            + state.id() + " in the log.";
        } finally {
            DurableFiles.deleteTree(scratch);
        }
        end(state);
    }

    /** Puts the outcome into the state's version, which is not stored yet. */
    private void read(DatasetState state, List<SourceFile> files, Path scratch) throws IOException {
        DatasetVersion version = state.version();
        version.layout = TableSeries.layoutOf(files.get(0)).orElse(null);
        Optional<Mapping> earlier = version.ordinal == 1 && version.mapping().equals(Mapping.NONE)
                ? earlierMapping(state)
                : Optional.empty();
        ReadRequest request = new ReadRequest(earlier.orElse(version.mapping()), earlier.isPresent(), scratch);
        if (earlier.isPresent()) {
            version.mappingJson = StoredJson.write(earlier.get());
            request.log().warn("Read with the mapping that you corrected for an earlier file with the same columns.");
        }
        Reading reading = Reading.NONE;
        Quality quality = null;
        try {
            DatasetReader.Content content = DatasetReader.read(state.dataset().kind, files, request);
            ReadSeries series = content.series();
            if (series != null) {
                DurableFiles.moveFolder(series.series().segments().get(0).folder(), state.seriesFolder());
                quality = series.quality();
            }
            reading = (series == null
                            ? content.reading()
                            : Reading.of(series.series()
                                    .description()
                                    .excluding(request.mapping().excluded())))
                    .withFirstWarnings(request.log().warnings());
            version.status = DatasetStatus.READY;
        } catch (Question.Open open) {
            reading = Reading.asking(open.question());
            version.status = DatasetStatus.NEEDS_INPUT;
            version.problem = open.question().text();
        } finally {
            DurableFiles.write(
                    state.detailsFile(),
                    StoredJson.write(new ReadingDetails(
                                    request.accounts(), request.log().badLines(), quality))
                            .getBytes(UTF_8));
            version.readingJson = StoredJson.write(reading);
        }
    }

    /** That of the project's last ready data set of this kind and layout, if anything in it was corrected. */
    @Transactional
    Optional<Mapping> earlierMapping(DatasetState state) {
        return DatasetVersion.find(
                        "select v from DatasetVersion v, Dataset d where v.datasetId = d.id and d.projectId = ?1 and d.kind = ?2"
                                + " and v.layout = ?3 and v.status = ?4 order by v.createdAt desc",
                        state.dataset().projectId,
                        state.dataset().kind,
                        requireNonNullElse(state.version().layout, ""),
                        DatasetStatus.READY)
                .<DatasetVersion>firstResultOptional()
                .map(version -> version.mapping().ofLayout())
                .filter(mapping -> !mapping.equals(Mapping.NONE));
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
    void end(DatasetState state) {
        DatasetVersion version = state.version();
        DatasetVersion.update(
                "status = ?1, problem = ?2, readingJson = ?3, mappingJson = ?4, layout = ?5 where id = ?6 and status = ?7",
                version.status,
                version.problem,
                version.readingJson,
                version.mappingJson,
                version.layout,
                version.id,
                DatasetStatus.READING);
        if (Dataset.count("id", state.id()) == 0) {
            DurableFiles.deleteTree(state.folder());
        }
    }
}
