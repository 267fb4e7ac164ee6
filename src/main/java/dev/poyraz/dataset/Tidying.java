package dev.poyraz.dataset;

import static java.util.Objects.requireNonNull;

import dev.poyraz.dataset.feed.Compaction;
import dev.poyraz.dataset.feed.DerivedFiles;
import dev.poyraz.dataset.feed.SegmentRef;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Jobs;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** After a data set has changed, compacts its small segments and frees what only earlier versions had. */
@ApplicationScoped
class Tidying {
    /** Time for a page to finish with a version that it has opened, and for a run that is being planned to be queued. */
    static final Duration GRACE = Duration.ofSeconds(30);

    private static final Logger LOG = Logger.getLogger(Tidying.class);
    private static final Duration AFTER_FAILURE = Duration.ofMinutes(10);

    /** Compacting can wait while the disk is nearly full. */
    private static final long ROOM_BYTES = 1L << 30;

    private final DataFolder data;
    private final Jobs jobs;
    private final PinnedVersions pins;

    Tidying(DataFolder data, Jobs jobs, PinnedVersions pins) {
        this.data = data;
        this.jobs = jobs;
        this.pins = pins;
    }

    @Scheduled(identity = "tidy-datasets", every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        for (Dataset dataset : QuarkusTransaction.requiringNew()
                .call(() -> Dataset.<Dataset>list("tidyAt <= ?1 order by tidyAt", Instant.now()))) {
            if (jobs.isStopping()) {
                return;
            }
            // Should the node die, the work comes up again. Until then no other node takes it.
            Instant claimed = Instant.now().plus(AFTER_FAILURE);
            try {
                if (postpone(dataset.id, requireNonNull(dataset.tidyAt), claimed)) {
                    postpone(
                            dataset.id,
                            claimed,
                            tidy(dataset, Instant.now()) ? Instant.now().plus(GRACE) : null);
                }
            } catch (Jobs.Stopping stopping) {
                postpone(dataset.id, claimed, Instant.now());
            } catch (RuntimeException | OutOfMemoryError failure) {
                LOG.warnf("Could not tidy data set %s: %s", dataset.id, failure);
            }
        }
    }

    /** Returns whether something is left to free later. */
    boolean tidy(Dataset dataset, Instant now) {
        // Read first, so that whatever a version up to this one has written is either in the current one or of no use.
        int lastRead = QuarkusTransaction.requiringNew()
                .call(() -> DatasetVersion.<DatasetVersion>find(
                                "datasetId = ?1 and status <> ?2 order by ordinal desc",
                                dataset.id,
                                DatasetStatus.READING)
                        .firstResultOptional()
                        .map(version -> version.ordinal)
                        .orElse(0));
        Optional<DatasetVersion> current =
                QuarkusTransaction.requiringNew().call(() -> DatasetVersion.lastApplied(dataset.id));
        DerivedFiles derived = DerivedFiles.of(dataset.folder(data));
        Set<String> needed = new HashSet<>();
        current.ifPresent(version -> {
            Contents contents = version.contents();
            Compaction compaction = new Compaction(derived);
            if (contents.ledger() != null) {
                compact(compaction, contents.segments(), version.ordinal);
            }
            needed.addAll(contents.derived());
            needed.addAll(compaction.offered(contents.segments(), lastRead).keySet());
        });
        boolean left = false;
        for (String name : derived.names(lastRead)) {
            if (!needed.contains(name)) {
                Instant safe = derived.unusedSince(name).plus(GRACE);
                if (now.isAfter(safe) && !pins.arePinned(dataset, safe)) {
                    derived.delete(name);
                } else {
                    left = true;
                }
            }
        }
        if (QuarkusTransaction.requiringNew().call(() -> Dataset.count("id", dataset.id)) == 0) {
            DurableFiles.deleteTree(dataset.folder(data));
        }
        return left;
    }

    private void compact(Compaction compaction, List<SegmentRef> segments, int version) {
        AtomicBoolean more = new AtomicBoolean(true);
        while (more.get() && data.hasRoomFor(ROOM_BYTES)) {
            Path scratch = data.scratch();
            try {
                jobs.untilShutdown(() -> more.set(compaction.step(segments, version, scratch)));
            } finally {
                DurableFiles.deleteTree(scratch);
            }
        }
    }

    /** Unless a change of the data set, or another node, has set a time meanwhile. */
    private static boolean postpone(String id, Instant from, @Nullable Instant to) {
        return QuarkusTransaction.requiringNew()
                        .call(() -> Dataset.update("tidyAt = ?1 where id = ?2 and tidyAt = ?3", to, id, from))
                > 0;
    }
}
