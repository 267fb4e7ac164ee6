package dev.poyraz.dataset;

import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Stored;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a project's data sets for analyses. Its callers have already checked access to the project. */
@ApplicationScoped
public class DatasetCatalog {
    private final DataFolder data;

    DatasetCatalog(DataFolder data) {
        this.data = data;
    }

    /** The newest version of each, newest data set first. */
    @Transactional
    public List<DatasetState> all(String projectId) {
        return Dataset.<Dataset>list("projectId = ?1 order by createdAt desc, id", projectId).stream()
                .map(dataset -> DatasetState.of(dataset, DatasetVersion.newestOf(dataset), data))
                .toList();
    }

    public List<DatasetState> all(String projectId, DatasetKind kind) {
        return all(projectId).stream()
                .filter(state -> state.dataset().kind == kind)
                .toList();
    }

    /** Opens the newest version of each data set. */
    public DatasetSource newestIn(String projectId) {
        return (field, id, kind) -> newest(projectId, field, id, kind);
    }

    /** The version that a run pinned, unless its data set has been deleted since. */
    @Transactional
    public Optional<DatasetState> version(String datasetId, int ordinal) {
        return DatasetVersion.find("datasetId = ?1 and ordinal = ?2", datasetId, ordinal)
                .<DatasetVersion>firstResultOptional()
                .map(version -> DatasetState.of(Dataset.findById(datasetId), version, data));
    }

    @Transactional
    DatasetState newest(String projectId, String field, @Nullable String id, DatasetKind kind) {
        if (id == null) {
            throw Refusal.invalid(field, "Choose a " + kind + " data set (" + field + ").");
        }
        Dataset dataset = Stored.lookUp(Dataset.class, id)
                .filter(found -> found.projectId.equals(projectId))
                .orElseThrow(() -> Refusal.invalid(
                        field,
                        "The " + kind + " data set (" + field + ") is not in this project. It may have been deleted."));
        if (dataset.kind != kind) {
            throw Refusal.invalid(
                    field,
                    "\"" + dataset.name + "\" is a " + dataset.kind + " data set, but a " + kind
                            + " data set is needed.");
        }
        DatasetState state = DatasetState.of(dataset, DatasetVersion.newestOf(dataset), data);
        if (state.beingRead()) {
            throw Refusal.invalid(field, "\"" + dataset.name + "\" is still being read. Try again when it is ready.");
        }
        if (!state.ready()) {
            throw Refusal.invalid(field, "\"" + dataset.name + "\" could not be read. " + state.version().problem);
        }
        return state;
    }
}
