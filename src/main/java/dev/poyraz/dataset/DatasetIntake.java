package dev.poyraz.dataset;

import dev.poyraz.dataset.mapping.Mapping;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Stored;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes data sets. Its callers have already checked access to the project. */
@ApplicationScoped
public class DatasetIntake {
    private final DataFolder data;
    private final Jobs jobs;
    private final ReadDatasetJob reader;

    DatasetIntake(DataFolder data, Jobs jobs, ReadDatasetJob reader) {
        this.data = data;
        this.jobs = jobs;
        this.reader = reader;
    }

    /** Takes the files over, and queues their reading. Once it returns, a crash loses neither. */
    DatasetState add(Dataset dataset, List<SourceFile> files, Mapping mapping, Duration readAfter) {
        Path folder = dataset.folder(data);
        try {
            DatasetVersion version = DatasetVersion.toRead(dataset, 1, "Uploaded", Upload.keep(files, folder), mapping);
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

    /** Adds files that the program made, unless a data set with this id exists, and reads them before returning. */
    public DatasetState addNow(Dataset dataset, Map<String, DurableFiles.Content> contents, Mapping mapping) {
        Path scratch = data.scratch();
        try {
            // The job finds its work done, unless the server stops first.
            DatasetState added = newest(dataset.id)
                    .orElseGet(() -> add(
                            dataset,
                            contents.entrySet().stream()
                                    .map(file -> {
                                        Path path = scratch.resolve(Randoms.id());
                                        DurableFiles.write(path, file.getValue());
                                        return new SourceFile(file.getKey(), path);
                                    })
                                    .toList(),
                            mapping,
                            Duration.ofMinutes(10)));
            reader.read(added.version().id);
            return newest(dataset.id).orElseThrow(() -> Refusal.notFound("data set"));
        } finally {
            DurableFiles.deleteTree(scratch);
        }
    }

    @Transactional
    Optional<DatasetState> newest(String id) {
        return Stored.lookUp(Dataset.class, id)
                .map(dataset -> DatasetState.of(dataset, DatasetVersion.newestOf(dataset), data));
    }
}
