package dev.poyraz.dataset;

import dev.poyraz.platform.Stored;
import dev.poyraz.platform.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One reading of a data set's files. Once ready it never changes, so runs can pin it. */
@Entity
public class DatasetVersion extends Stored {
    public String datasetId;

    /** Counts from 1. */
    public int ordinal;

    @Enumerated(EnumType.STRING)
    public DatasetStatus status;

    public int attempts;
    public @Nullable String problem;
    public String uploadJson;
    public @Nullable String readingJson;

    static DatasetVersion newestOf(Dataset dataset) {
        return find("datasetId = ?1 order by ordinal desc", dataset.id).firstResult();
    }

    public Upload upload() {
        return StoredJson.read(uploadJson, Upload.class);
    }

    public Reading reading() {
        return readingJson == null ? Reading.NONE : StoredJson.read(readingJson, Reading.class);
    }

    Path seriesFile(Path datasetFolder) {
        return datasetFolder.resolve(id + ".parquet");
    }
}
