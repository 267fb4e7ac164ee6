package dev.poyraz.dataset;

import dev.poyraz.dataset.mapping.ColumnMapping;
import dev.poyraz.dataset.mapping.FileReading;
import dev.poyraz.dataset.mapping.Mapping;
import dev.poyraz.dataset.read.Row;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Refusal;
import dev.poyraz.report.Digits;
import dev.poyraz.web.Download;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** What the caller can do to make a new version of a data set. Each is read afresh from the original files. */
@ApplicationScoped
class DatasetVersions {
    private final Datasets datasets;
    private final DataFolder data;
    private final Jobs jobs;

    /** What a new version is made of. */
    private record Recipe(Upload upload, Mapping mapping) {}

    DatasetVersions(Datasets datasets, DataFolder data, Jobs jobs) {
        this.datasets = datasets;
        this.data = data;
        this.jobs = jobs;
    }

    /** The newest first. */
    @Transactional
    List<DatasetState> all(String id) {
        Dataset dataset = datasets.get(id).dataset();
        return DatasetVersion.<DatasetVersion>list("datasetId = ?1 order by ordinal desc", dataset.id).stream()
                .map(version -> DatasetState.of(dataset, version, data))
                .toList();
    }

    @Transactional
    DatasetState get(String id, int ordinal) {
        Dataset dataset = datasets.get(id).dataset();
        return DatasetState.of(
                dataset, DatasetVersion.of(id, ordinal).orElseThrow(() -> Refusal.notFound("version")), data);
    }

    DatasetState append(String id, List<FileUpload> parts) {
        DatasetState state = datasets.get(id);
        if (state.isOneFile()) {
            throw Refusal.invalid("file", "This data set is one file. Upload another as a data set of its own.");
        }
        Upload added = Upload.keep(Upload.received(parts), state.folder());
        try {
            return add(
                    id,
                    "Appended "
                            + Digits.listed(
                                    added.files().stream()
                                            .map(Upload.Original::name)
                                            .toList(),
                                    2),
                    dataset -> DatasetVersion.newestUnfailedOf(dataset)
                            .map(base -> new Recipe(base.upload().followedBy(added), base.mapping()))
                            .orElse(new Recipe(Upload.NONE.followedBy(added), Mapping.NONE)));
        } catch (RuntimeException e) {
            added.delete(state.folder());
            throw e;
        }
    }

    /** Reads the newest version's files again, under a changed mapping. */
    DatasetState remap(String id, String reason, UnaryOperator<Mapping> change) {
        datasets.get(id);
        return add(id, reason, dataset -> {
            DatasetVersion newest = DatasetVersion.newestOf(dataset);
            return new Recipe(newest.upload(), change.apply(newest.mapping()).checked());
        });
    }

    /** Refuses a column or file that the data set does not have, which would otherwise change nothing unnoticed. */
    void requireKnownNames(String id, Mapping change) {
        DatasetState state = datasets.get(id);
        List<FileReading> files = state.details().files();
        Mapping before = state.version().mapping();
        boolean reshaped = change.headerLine() != null || change.separator() != null || change.encoding() != null;
        List<String> columns = files.stream()
                .flatMap(file -> file.used().allColumns().stream())
                .map(ColumnMapping::name)
                .distinct()
                .toList();
        for (ColumnMapping column : files.isEmpty() || reshaped
                ? List.<ColumnMapping>of()
                : change.checked().allColumns()) {
            if (!columns.contains(column.name()) && before.column(column.name()).isEmpty()) {
                throw Refusal.invalid(
                        "columns",
                        "The files have no column " + Row.quoted(column.name()) + ". They have "
                                + Digits.listed(columns, 8) + ".");
            }
        }
        for (String name : change.names().keySet()) {
            if (!files.isEmpty()
                    && files.stream().noneMatch(file -> file.file().equals(name))
                    && !before.names().containsKey(name)) {
                throw Refusal.invalid("unitNames", "The data set has no file " + Row.quoted(name) + ".");
            }
        }
    }

    /** Makes an earlier version the newest again, as a copy. */
    DatasetState restore(String id, int ordinal) {
        DatasetVersion earlier = get(id, ordinal).version();
        return add(id, "Back to version " + ordinal, dataset -> new Recipe(earlier.upload(), earlier.mapping()));
    }

    Response original(String id, String fileId) {
        SourceFile file = all(id).stream()
                .flatMap(state -> state.version().upload().files().stream()
                        .filter(original -> original.id().equals(fileId))
                        .map(original -> original.in(state.folder())))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("file"));
        return Download.of(file.path(), MediaType.APPLICATION_OCTET_STREAM, file.name());
    }

    /** The lock makes two changes at once follow each other, so that neither is lost. */
    private DatasetState add(String id, String reason, Function<Dataset, Recipe> recipeOf) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Dataset dataset = Dataset.<Dataset>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                    .orElseThrow(() -> Refusal.notFound("data set"));
            Recipe recipe = recipeOf.apply(dataset);
            DatasetVersion version = DatasetVersion.toRead(
                    dataset, DatasetVersion.newestOf(dataset).ordinal + 1, reason, recipe.upload(), recipe.mapping());
            version.persistAndFlush();
            jobs.start(ReadDatasetJob.class, version.id, Duration.ZERO);
            return DatasetState.of(dataset, version, data);
        });
    }
}
