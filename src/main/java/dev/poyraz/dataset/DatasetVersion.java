package dev.poyraz.dataset;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Stored;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.reading.mapping.Mapping;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One reading of a data set's files. Once ready it never changes, so runs can pin it. */
@Entity
public class DatasetVersion extends Stored {
    public String datasetId;

    /** Counts from 1. */
    public int ordinal;

    /** Why it was made, in a few words. */
    public String reason;

    @Enumerated(EnumType.STRING)
    public DatasetStatus status;

    public int attempts;
    public @Nullable String problem;
    public String uploadJson;
    public String mappingJson;

    /** A digest of the first file's headings, by which the next such file finds this mapping. */
    public @Nullable String layout;

    public @Nullable String readingJson;

    static DatasetVersion toRead(Dataset dataset, int ordinal, String reason, Upload upload, Mapping mapping) {
        DatasetVersion version = new DatasetVersion();
        version.datasetId = dataset.id;
        version.ordinal = ordinal;
        version.reason = Names.fit(reason);
        version.status = DatasetStatus.READING;
        version.uploadJson = StoredJson.write(upload);
        version.mappingJson = StoredJson.write(mapping);
        return version;
    }

    static DatasetVersion newestOf(Dataset dataset) {
        return find("datasetId = ?1 order by ordinal desc", dataset.id).firstResult();
    }

    /** A version that failed spoils nothing: analyses and appends go on from the one before. */
    static Optional<DatasetVersion> newestUnfailedOf(Dataset dataset) {
        return find("datasetId = ?1 and status <> ?2 order by ordinal desc", dataset.id, DatasetStatus.FAILED)
                .firstResultOptional();
    }

    static Optional<DatasetVersion> of(String datasetId, int ordinal) {
        return find("datasetId = ?1 and ordinal = ?2", datasetId, ordinal).firstResultOptional();
    }

    /** A sentence for each thing that could not be taken. */
    public List<String> refusals() {
        return problem == null ? List.of() : List.of(problem);
    }

    public Upload upload() {
        return StoredJson.read(uploadJson, Upload.class);
    }

    public Mapping mapping() {
        return StoredJson.read(mappingJson, Mapping.class);
    }

    public Reading reading() {
        return readingJson == null ? Reading.NONE : StoredJson.read(readingJson, Reading.class);
    }
}
