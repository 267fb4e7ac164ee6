package dev.poyraz.dataset;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Limits;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.series.store.FileNumbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Files that came together, in a data set's folder but not yet in its versions. */
record Upload(List<DatasetFile> files, Path datasetFolder) {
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
                    Digits.counted(files.size(), "file") + " were sent, but an upload takes "
                            + Digits.fixed(Limits.FILES, 0) + ". Append the others afterwards.");
        }
        return files;
    }

    /** Moves files into a data set's folder, where they survive a crash. */
    static Upload keep(List<SourceFile> files, String datasetId, Path datasetFolder) {
        Upload upload = new Upload(new ArrayList<>(), datasetFolder);
        try {
            for (SourceFile file : files) {
                DatasetFile kept = DatasetFile.of(datasetId, Randoms.id(), file.name(), file.size());
                DurableFiles.move(file.path(), kept.in(datasetFolder).path());
                upload.files.add(kept);
            }
        } catch (IOException e) {
            upload.delete();
            throw new UncheckedIOException(e);
        }
        return upload;
    }

    /** Numbers the files on from the data set's last, and stores their rows. The data set must be locked. */
    FileNumbers store(Dataset dataset) {
        Optional<DatasetFile> last = DatasetFile.find("datasetId = ?1 order by ordinal desc", dataset.id)
                .firstResultOptional();
        int before = last.map(file -> file.ordinal).orElse(0);
        Refusal.require(
                before + files.size() <= Limits.FILES_OF_A_DATASET,
                "file",
                "A data set takes up to " + Digits.counted(Limits.FILES_OF_A_DATASET, "file")
                        + ", counting removed ones. Go on in a new one.");
        for (int place = 0; place < files.size(); place++) {
            files.get(place).ordinal = before + place + 1;
            files.get(place).upload = last.map(file -> file.upload).orElse(0) + 1;
            files.get(place).persist();
        }
        return FileNumbers.range(before + 1, before + files.size());
    }

    String names() {
        return Digits.listed(files.stream().map(file -> file.name).toList(), 2);
    }

    void delete() {
        files.forEach(file -> DurableFiles.deleteTree(file.in(datasetFolder).path()));
    }

    private static String withoutFolders(String sent) {
        String name = Names.fit(sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1));
        return name.isEmpty() ? "unnamed" : name;
    }
}
