package dev.poyraz.dataset;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Limits;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import dev.poyraz.reading.text.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The files of a data set version, kept byte for byte. Versions share them. */
public record Upload(List<Original> files) {
    static final Upload NONE = new Upload(List.of());

    /**
     * A file is stored under its id, since its name may be any text.
     *
     * @param upload 1 for the files that made the data set, and one more for each append
     */
    @Schema(name = "OriginalFile")
    public record Original(String id, String name, Long bytes, int upload) {
        /** The id becomes a path, and an imported project may state any. */
        public Original {
            if (!Randoms.isId(id)) {
                throw new IllegalArgumentException("Not a file's id: " + id);
            }
        }

        SourceFile in(Path datasetFolder) {
            return new SourceFile(name, datasetFolder.resolve("originals").resolve(id), upload, false, null);
        }
    }

    /** The files that a request brought. A browser sends one nameless, empty part when none was chosen. */
    static List<SourceFile> received(List<FileUpload> parts) {
        List<SourceFile> files = parts.stream()
                .filter(part -> part.size() > 0
                        || !requireNonNullElse(part.fileName(), "").isEmpty())
                .map(part ->
                        new SourceFile(withoutFolders(requireNonNullElse(part.fileName(), "")), part.uploadedFile()))
                .toList();
        if (files.isEmpty()) {
            throw Refusal.invalid("file", "No file was sent. Choose at least one.");
        }
        if (files.size() > Limits.FILES) {
            throw Refusal.invalid(
                    "file",
                    Digits.counted(files.size(), "file") + " were sent, but a data set takes "
                            + Digits.fixed(Limits.FILES, 0) + ".");
        }
        return files;
    }

    /** Moves files into a data set's folder, where they survive a crash. */
    static Upload keep(List<SourceFile> files, Path datasetFolder) {
        List<Original> kept = new ArrayList<>();
        try {
            for (SourceFile file : files) {
                Original original = new Original(Randoms.id(), file.name(), file.size(), 1);
                DurableFiles.move(file.path(), original.in(datasetFolder).path());
                kept.add(original);
            }
        } catch (IOException e) {
            new Upload(kept).delete(datasetFolder);
            throw new UncheckedIOException(e);
        }
        return new Upload(kept);
    }

    Upload followedBy(Upload later) {
        int number = 1 + files.stream().mapToInt(Original::upload).max().orElse(0);
        return new Upload(Stream.concat(
                        files.stream(),
                        later.files.stream().map(file -> new Original(file.id, file.name, file.bytes, number)))
                .toList());
    }

    void delete(Path datasetFolder) {
        files.forEach(file -> DurableFiles.deleteTree(file.in(datasetFolder).path()));
    }

    private static String withoutFolders(String sent) {
        String name = Names.fit(sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1));
        return name.isEmpty() ? "unnamed" : name;
    }
}
