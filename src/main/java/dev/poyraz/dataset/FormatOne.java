package dev.poyraz.dataset;

import static java.util.Objects.requireNonNull;

import dev.poyraz.dataset.feed.DerivedFiles;
import dev.poyraz.dataset.feed.SegmentRef;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.store.FileNumbers;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Migrates data sets of format 1, in which each version listed its files and had a whole series of its own. That series becomes the
 * version's one segment, so nothing is read now. The first change reads the originals once more, file by file.
 */
@ApplicationScoped
class FormatOne {
    private static final int LONGEST_SECONDS = 3600;

    /** The list of a version's files. */
    private record Listed(List<Original> files) {}

    private record Original(String id, String name, long bytes, int upload) {}

    /** Before the queue starts. */
    void migrateAll(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE - 1) StartupEvent start, DataFolder data) {
        List<String> old = QuarkusTransaction.requiringNew()
                .call(() -> DatasetVersion.getEntityManager()
                        .createQuery(
                                "select distinct datasetId from DatasetVersion where contentsJson is null",
                                String.class)
                        .getResultList());
        for (String id : old) {
            QuarkusTransaction.requiringNew()
                    .timeout(LONGEST_SECONDS)
                    .run(() -> Dataset.locked(id)
                            .ifPresent(dataset -> migrate(
                                            dataset,
                                            DatasetVersion.list("datasetId = ?1 and contentsJson is null", id),
                                            dataset.folder(data))
                                    .forEach(file -> file.persist())));
        }
    }

    /** Changes the rows and moves the series, which can be done again after a crash. Returns the rows of the files, not yet stored. */
    static List<DatasetFile> migrate(Dataset dataset, List<DatasetVersion> versions, Path folder) {
        Map<String, DatasetFile> files = new LinkedHashMap<>();
        for (DatasetVersion version : versions.stream()
                .sorted(Comparator.comparingInt(each -> each.ordinal))
                .toList()) {
            List<DatasetFile> own = new ArrayList<>();
            for (Original original : StoredJson.read(requireNonNull(version.uploadJson), Listed.class).files) {
                DatasetFile file = files.computeIfAbsent(
                        original.id, any -> DatasetFile.of(dataset.id, original.id, original.name, original.bytes));
                file.ordinal = file.ordinal == 0 ? files.size() : file.ordinal;
                file.upload = original.upload;
                own.add(file);
            }
            own.stream().filter(file -> file.status != DatasetStatus.READY).forEach(file -> share(version, file));
            migrate(
                    version,
                    FileNumbers.of(own.stream().map(file -> file.ordinal).toList()),
                    FileNumbers.of(own.stream()
                            .filter(file -> file.status == DatasetStatus.READY)
                            .map(file -> file.ordinal)
                            .toList()),
                    folder);
            dataset.tidyAt = Instant.now();
        }
        return List.copyOf(files.values());
    }

    /** In format 1, a file had the fate of its version. */
    private static void share(DatasetVersion version, DatasetFile file) {
        Question question = version.reading().question();
        file.status = version.status;
        file.problem = version.problem;
        file.questionJson = question == null ? null : StoredJson.write(question);
    }

    private static void migrate(DatasetVersion version, FileNumbers files, FileNumbers taken, Path folder) {
        SeriesDescription series = version.reading().series();
        List<SegmentRef> segments = series == null
                ? List.of()
                : List.of(DerivedFiles.of(folder)
                        .keepWhole(
                                folder.resolve(version.id).resolve("series"),
                                DerivedFiles.name(version.ordinal, Randoms.idFrom(version.id)),
                                files,
                                series));
        version.applied = version.status == DatasetStatus.READY;
        version.changeJson = StoredJson.write(Change.restoring(version.ordinal));
        version.contentsJson = StoredJson.write(new Contents(files, taken, segments, null, List.of()));
        version.uploadJson = null;
    }
}
