package dev.poyraz.dataset;

import dev.poyraz.dataset.mapping.Mapping;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Page;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Stored;
import dev.poyraz.project.Project;
import dev.poyraz.project.Projects;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What the caller can do with data sets as a whole. Pages and API both come here. */
@ApplicationScoped
public class Datasets {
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
    DatasetState upload(String projectId, @Nullable String kind, @Nullable String name, List<FileUpload> parts) {
        return add(projects.get(projectId), DatasetKind.parse(kind), name, Upload.received(parts), Duration.ZERO);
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
        return Page.of(query, page, size).map(this::newest);
    }

    /** At its newest version, whatever that one's status. */
    @Transactional
    DatasetState get(String id) {
        return newest(Stored.lookUp(Dataset.class, id)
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

    private DatasetState add(
            Project project, DatasetKind kind, @Nullable String name, List<SourceFile> files, Duration readAfter) {
        Dataset dataset = new Dataset();
        dataset.projectId = project.id;
        dataset.kind = kind;
        dataset.name = name == null || name.isBlank() ? nameOf(files) : Names.require(name);
        Path folder = dataset.folder(data);
        try {
            DatasetVersion version =
                    DatasetVersion.toRead(dataset, 1, "Uploaded", Upload.keep(files, folder), Mapping.NONE);
            QuarkusTransaction.requiringNew().run(() -> {
                dataset.persist();
                version.persistAndFlush();
                jobs.start(ReadDatasetJob.class, version.id, readAfter);
            });
            return DatasetState.of(dataset, version, data);
        } catch (RuntimeException e) {
            DurableFiles.deleteTree(folder);
            throw e;
        }
    }

    private DatasetState newest(Dataset dataset) {
        return DatasetState.of(dataset, DatasetVersion.newestOf(dataset), data);
    }

    /** The words that all the files' names share. */
    private static String nameOf(List<SourceFile> files) {
        List<String> shared = new ArrayList<>(files.get(0).nameWords());
        files.forEach(file -> shared.retainAll(file.nameWords()));
        if (shared.stream().noneMatch(word -> word.chars().anyMatch(Character::isLetter))) {
            return Names.fit(files.get(0).stem() + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more"));
        }
        return Names.fit(String.join(" ", shared));
    }
}
