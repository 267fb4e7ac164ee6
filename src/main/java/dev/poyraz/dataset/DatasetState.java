package dev.poyraz.dataset;

import static java.util.Objects.requireNonNull;

import dev.poyraz.dataset.store.StoredSeries;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.science.turbine.PowerCurve;
import java.nio.file.Path;

/** A data set as one of its versions has it. */
public record DatasetState(Dataset dataset, DatasetVersion version, Reading reading, Path folder) {
    static DatasetState of(Dataset dataset, DatasetVersion version, DataFolder data) {
        return new DatasetState(dataset, version, version.reading(), dataset.folder(data));
    }

    public String id() {
        return dataset.id;
    }

    public String name() {
        return dataset.name;
    }

    public boolean ready() {
        return version.status == DatasetStatus.READY;
    }

    public boolean beingRead() {
        return version.status == DatasetStatus.READING;
    }

    /** Only for a ready data set of a kind that holds a series. */
    public StoredSeries series() {
        return new StoredSeries(version.seriesFile(folder), requireNonNull(reading.series()));
    }

    /** Only for a ready power curve. */
    public PowerCurve curve() {
        return new PowerCurve(requireNonNull(reading.curve()));
    }
}
