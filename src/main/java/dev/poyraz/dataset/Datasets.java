package dev.poyraz.dataset;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Page;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Stored;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.project.Project;
import dev.poyraz.project.Projects;
import dev.poyraz.web.Download;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What the caller can do with data sets. Pages and API both come here. */
@ApplicationScoped
public class Datasets {
    private static final int MOST_FILES = 500;

    private final Projects projects;
    private final DataFolder data;
    private final Jobs jobs;
    private final ReadDatasetJob reader;

    Datasets(Projects projects, DataFolder data, Jobs jobs, ReadDatasetJob reader) {
        this.projects = projects;
        this.data = data;
        this.jobs = jobs;
        this.reader = reader;
    }

    /** Takes the files over, and queues their reading. Once it returns, a crash loses neither. */
    DatasetState upload(String projectId, @Nullable String kind, @Nullable String name, List<FileUpload> uploads) {
        // A browser sends one nameless, empty part when no file was chosen.
        List<SourceFile> files = uploads.stream()
                .filter(upload -> upload.size() > 0
                        || !requireNonNullElse(upload.fileName(), "").isEmpty())
                .map(upload -> new SourceFile(fileName(upload), upload.uploadedFile()))
                .toList();
        return add(projects.get(projectId), DatasetKind.parse(kind), name, files, Duration.ZERO);
    }

    /** Adds a small file that the program wrote itself, and reads it before returning. */
    public DatasetState addNow(Project project, DatasetKind kind, String name, String fileName, String content) {
        Path scratch = data.scratch();
        try {
            SourceFile file = new SourceFile(fileName, Files.writeString(scratch.resolve("content"), content));
            // The job finds its work done, unless the server stops first.
            DatasetState added = add(project, kind, name, List.of(file), Duration.ofMinutes(1));
            reader.read(added.version().id);
            return get(added.id());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            DurableFiles.deleteTree(scratch);
        }
    }

    @Transactional
    Page<DatasetState> list(String projectId, int page, int size) {
        PanacheQuery<Dataset> query =
                Dataset.find("projectId = ?1 order by createdAt desc, id", projects.get(projectId).id);
        return Page.of(query, page, size).map(this::state);
    }

    @Transactional
    DatasetState get(String id) {
        return state(Stored.lookUp(Dataset.class, id)
                .filter(dataset -> projects.visible(dataset.projectId).isPresent())
                .orElseThrow(() -> Refusal.notFound("data set")));
    }

    @Transactional
    DatasetState rename(String id, @Nullable String name) {
        DatasetState state = get(id);
        state.dataset().name = Names.require(name);
        return state;
    }

    /** Finished runs keep their results and reports. */
    Dataset delete(String id) {
        DatasetState state = get(id);
        QuarkusTransaction.requiringNew().run(() -> Dataset.deleteById(id));
        DurableFiles.deleteTree(state.folder());
        return state.dataset();
    }

    Response original(String id, String fileId) {
        DatasetState state = get(id);
        SourceFile file = state.version().upload().files().stream()
                .filter(original -> original.id().equals(fileId))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("file"))
                .in(state.folder());
        return Download.of(file.path(), MediaType.APPLICATION_OCTET_STREAM, file.name());
    }

    private DatasetState add(
            Project project, DatasetKind kind, @Nullable String name, List<SourceFile> files, Duration readAfter) {
        if (files.isEmpty()) {
            throw Refusal.invalid("file", "No file was sent. Choose at least one.");
        }
        if (files.size() > MOST_FILES) {
            throw Refusal.invalid(
                    "file", files.size() + " files were sent, but a data set takes " + MOST_FILES + " at a time.");
        }
        Dataset dataset = new Dataset();
        dataset.projectId = project.id;
        dataset.kind = kind;
        dataset.name = name == null || name.isBlank() ? nameOf(files) : Names.require(name);
        Path folder = dataset.folder(data);
        DatasetVersion version = new DatasetVersion();
        version.datasetId = dataset.id;
        version.ordinal = 1;
        version.status = DatasetStatus.READING;
        try {
            version.uploadJson = StoredJson.write(
                    new Upload(files.stream().map(file -> keep(file, folder)).toList()));
            QuarkusTransaction.requiringNew().run(() -> {
                dataset.persist();
                version.persistAndFlush();
                jobs.start(ReadDatasetJob.class, version.id, readAfter);
            });
        } catch (RuntimeException e) {
            DurableFiles.deleteTree(folder);
            throw e;
        }
        return DatasetState.of(dataset, version, data);
    }

    private DatasetState state(Dataset dataset) {
        return DatasetState.of(dataset, DatasetVersion.newestOf(dataset), data);
    }

    private static Upload.Original keep(SourceFile file, Path folder) {
        Upload.Original original = new Upload.Original(Randoms.id(), file.name(), file.size());
        try {
            DurableFiles.move(file.path(), original.in(folder).path());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return original;
    }

    /** Without the folders that some clients put before it. */
    private static String fileName(FileUpload upload) {
        String sent = requireNonNullElse(upload.fileName(), "");
        String name = Names.fit(sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1));
        return name.isEmpty() ? "unnamed" : name;
    }

    /** The words that all the files' names share. */
    private static String nameOf(List<SourceFile> files) {
        List<String> shared = new ArrayList<>(files.get(0).nameWords());
        files.forEach(file -> shared.retainAll(file.nameWords()));
        if (shared.isEmpty()) {
            return Names.fit(files.get(0).name() + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more"));
        }
        return Names.fit(String.join(" ", shared));
    }
}
