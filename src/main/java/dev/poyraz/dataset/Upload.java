package dev.poyraz.dataset;

import dev.poyraz.dataset.read.SourceFile;
import java.nio.file.Path;
import java.util.List;

/** The files of a data set version, kept byte for byte. */
public record Upload(List<Original> files) {
    /** A file is stored under its id, since its name may be any text. */
    public record Original(String id, String name, Long bytes) {
        SourceFile in(Path datasetFolder) {
            return new SourceFile(name, datasetFolder.resolve("originals").resolve(id));
        }
    }
}
