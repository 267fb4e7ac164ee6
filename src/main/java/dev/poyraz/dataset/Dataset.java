package dev.poyraz.dataset;

import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.nio.file.Path;

/** Files that were uploaded together. What they hold is in its {@link DatasetVersion}s. */
@Entity
public class Dataset extends Stored {
    public String projectId;
    public String name;

    @Enumerated(EnumType.STRING)
    public DatasetKind kind;

    /** Not yet stored. */
    public static Dataset of(String id, String projectId, DatasetKind kind, String name) {
        Dataset dataset = new Dataset();
        dataset.id = id;
        dataset.projectId = projectId;
        dataset.kind = kind;
        dataset.name = name;
        return dataset;
    }

    Path folder(DataFolder data) {
        return data.project(projectId).resolve("datasets").resolve(id);
    }
}
