package dev.poyraz.dataset;

import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import dev.poyraz.project.Projects;
import dev.poyraz.reading.mapping.ColumnMapping;
import dev.poyraz.reading.mapping.FileReading;
import dev.poyraz.reading.mapping.Mapping;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** What the caller can do to make a new version of a data set. Each is read afresh from the original files. */
@ApplicationScoped
public class DatasetVersions {
    private final Datasets datasets;
    private final DataFolder data;
    private final DatasetIntake intake;
    private final Projects projects;

    DatasetVersions(Datasets datasets, DataFolder data, DatasetIntake intake, Projects projects) {
        this.datasets = datasets;
        this.data = data;
        this.intake = intake;
        this.projects = projects;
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
        Refusal.require(
                !datasets.get(id).isOneFile(),
                "file",
                "This data set is one file. Upload another as a data set of its own.");
        return intake.append(id, Upload.received(parts), this::log);
    }

    /** Reads the newest version's files again, under a changed mapping. */
    public DatasetState remap(String id, String reason, UnaryOperator<Mapping> change) {
        datasets.get(id);
        return intake.addVersion(id, reason, this::log, dataset -> {
            DatasetVersion newest = DatasetVersion.newestOf(dataset);
            Mapping changed = change.apply(newest.mapping()).checked();
            return new DatasetIntake.Recipe(newest.upload(), changed);
        });
    }

    /** Refuses a column or file that the data set does not have, which would otherwise change nothing unnoticed. */
    void requireKnownNames(String id, Mapping change) {
        DatasetState state = datasets.get(id);
        ExclusionTargets.requireKnown(state, change);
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
                        "The files have no column " + Names.quoted(column.name()) + ". They have "
                                + Digits.listed(columns, 8) + ".");
            }
        }
        for (String name : change.names().keySet()) {
            if (!files.isEmpty()
                    && files.stream().noneMatch(file -> file.file().equals(name))
                    && !before.names().containsKey(name)) {
                throw Refusal.invalid("unitNames", "The data set has no file " + Names.quoted(name) + ".");
            }
        }
    }

    /** Makes an earlier version the newest again, as a copy. */
    DatasetState restore(String id, int ordinal) {
        DatasetVersion earlier = get(id, ordinal).version();
        return intake.addVersion(
                id,
                "Back to version " + ordinal,
                this::log,
                dataset -> new DatasetIntake.Recipe(earlier.upload(), earlier.mapping()));
    }

    Response original(String id, String fileId) {
        return DatasetState.original(all(id), fileId);
    }

    private void log(DatasetState added) {
        projects.log(added.dataset().projectId, added.change());
    }
}
