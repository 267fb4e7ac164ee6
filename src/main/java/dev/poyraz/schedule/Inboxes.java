package dev.poyraz.schedule;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.dataset.DatasetIntake;
import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.dataset.Datasets;
import dev.poyraz.notification.Notifications;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.project.Activity;
import dev.poyraz.project.Projects;
import dev.poyraz.reading.text.SourceFile;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Appends the files that arrive in folders under the admin's root. Users never give a path. */
@ApplicationScoped
public class Inboxes {
    private static final Logger LOG = Logger.getLogger(Inboxes.class);
    private static final String ACTOR = "The inbox";

    private final Projects projects;
    private final Datasets datasets;
    private final DatasetCatalog catalog;
    private final DatasetIntake intake;
    private final Notifications notifications;
    private final DataFolder data;
    private final Optional<Path> root;
    private final Duration quiet;

    /** The folder is null for a data set that has no inbox. */
    public record InboxView(
            String datasetId,
            String projectId,
            String name,
            @Nullable String folder) {}

    Inboxes(
            Projects projects,
            Datasets datasets,
            DatasetCatalog catalog,
            DatasetIntake intake,
            Notifications notifications,
            DataFolder data,
            @ConfigProperty(name = "poyraz.inbox-dir") Optional<String> root,
            @ConfigProperty(name = "poyraz.inbox-quiet-seconds") int quietSeconds) {
        this.projects = projects;
        this.datasets = datasets;
        this.catalog = catalog;
        this.intake = intake;
        this.notifications = notifications;
        this.data = data;
        this.root = root.map(folder -> Path.of(folder).toAbsolutePath());
        quiet = Duration.ofSeconds(quietSeconds);
    }

    boolean isSetUp() {
        return root.isPresent();
    }

    /** Every data set that has one or could. */
    @Transactional
    List<InboxView> of(String projectId) {
        String id = projects.get(projectId).id;
        return Stream.of(DatasetKind.SCADA, DatasetKind.CLIMATE)
                .flatMap(kind -> catalog.all(id, kind).stream())
                .filter(state -> !state.isOneFile())
                .map(this::view)
                .toList();
    }

    @Transactional
    InboxView open(String datasetId) {
        DatasetState state = datasets.get(datasetId);
        Refusal.require(!state.isOneFile(), "", "Nothing can be appended to this data set.");
        Path folder = root.orElseThrow(
                        () -> Refusal.conflict("This server has no inboxes. An admin can set POYRAZ_INBOX_DIR."))
                .resolve(state.id());
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw Refusal.conflict(
                    "The server cannot make a folder under POYRAZ_INBOX_DIR. Ask the admin to check that.");
        }
        if (Inbox.count("id", datasetId) == 0) {
            Inbox inbox = new Inbox();
            inbox.id = datasetId;
            inbox.projectId = state.dataset().projectId;
            inbox.persist();
            projects.log(inbox.projectId, "opened an inbox for \"" + state.name() + "\"");
        }
        return view(state);
    }

    @Transactional
    InboxView close(String datasetId) {
        DatasetState state = datasets.get(datasetId);
        if (Inbox.deleteById(datasetId)) {
            projects.log(state.dataset().projectId, "closed the inbox of \"" + state.name() + "\"");
        }
        return view(state);
    }

    @Scheduled(
            identity = "watch-inboxes",
            every = Jobs.SWEEP_EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        for (Inbox inbox : root.isEmpty()
                ? List.<Inbox>of()
                : QuarkusTransaction.requiringNew().call(() -> Inbox.<Inbox>listAll())) {
            try {
                if (inbox.awaitedVersion == null) {
                    collect(inbox);
                } else {
                    QuarkusTransaction.requiringNew().run(() -> follow(inbox.id));
                }
            } catch (IOException | RuntimeException failure) {
                LOG.warnf("Could not empty inbox %s: %s", inbox.id, failure);
            }
        }
    }

    /** The note that files were taken is committed with the version that holds them. */
    private void collect(Inbox inbox) throws IOException {
        InboxFolder folder = new InboxFolder(root.orElseThrow().resolve(inbox.id), quiet);
        Instant now = Instant.now();
        List<InboxFolder.Seen> before = List.of(StoredJson.read(inbox.filesJson, InboxFolder.Seen[].class));
        List<InboxFolder.Seen> seen = new ArrayList<>(folder.look(before, now));
        List<InboxFolder.Seen> batch = folder.batch(seen, now);
        if (batch.isEmpty()) {
            if (!seen.equals(before)) {
                QuarkusTransaction.requiringNew()
                        .run(() -> Inbox.update("filesJson = ?1 where id = ?2", StoredJson.write(seen), inbox.id));
            }
            return;
        }
        Path scratch = data.scratch();
        try {
            List<SourceFile> files = new ArrayList<>();
            for (InboxFolder.Seen file : batch) {
                folder.copy(file, scratch).ifPresent(copy -> {
                    files.add(copy);
                    seen.set(seen.indexOf(file), file.with(InboxFolder.Fate.BEING_READ));
                });
            }
            if (!files.isEmpty()) {
                intake.append(inbox.id, files, added -> {
                    Inbox.update(
                            "filesJson = ?1, awaitedVersion = ?2 where id = ?3",
                            StoredJson.write(seen),
                            added.version().ordinal,
                            inbox.id);
                    Activity.record(inbox.projectId, ACTOR, added.change());
                });
            }
        } finally {
            DurableFiles.deleteTree(scratch);
        }
    }

    /** Files that failed together are tried one by one, so that a stray one does not take the others with it. */
    private void follow(String id) {
        Inbox inbox = Inbox.findById(id);
        Optional.ofNullable(inbox)
                .map(found -> found.awaitedVersion)
                .flatMap(ordinal -> catalog.version(id, ordinal))
                .filter(state -> !state.beingRead())
                .ifPresent(state -> {
                    inbox.awaitedVersion = null;
                    List<InboxFolder.Seen> files = List.of(StoredJson.read(inbox.filesJson, InboxFolder.Seen[].class));
                    Predicate<InboxFolder.Seen> read = file -> file.fate() == InboxFolder.Fate.BEING_READ;
                    boolean again =
                            !state.ready() && files.stream().filter(read).count() > 1;
                    InboxFolder.Fate fate = again ? InboxFolder.Fate.WAITING_ALONE : InboxFolder.Fate.TAKEN;
                    inbox.filesJson = StoredJson.write(files.stream()
                            .map(file -> read.test(file) ? file.with(fate) : file)
                            .toList());
                    if (!state.ready() && !again) {
                        notifications.send(
                                inbox.projectId,
                                "New data for \"" + state.name() + "\" "
                                        + state.version().status.excuse(),
                                state.version().reason + ". " + requireNonNullElse(state.version().problem, ""),
                                "/datasets/" + id);
                    }
                });
    }

    private InboxView view(DatasetState state) {
        return new InboxView(
                state.id(),
                state.dataset().projectId,
                state.name(),
                root.filter(any -> Inbox.count("id", state.id()) > 0)
                        .map(folder -> folder.resolve(state.id()).toString())
                        .orElse(null));
    }
}
