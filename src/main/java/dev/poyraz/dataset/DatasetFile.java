package dev.poyraz.dataset;

import dev.poyraz.dataset.feed.Fate;
import dev.poyraz.dataset.feed.FileFacts;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Stored;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.reading.mapping.Hold;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.table.FileSummary;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.series.store.FileNumbers;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An uploaded file, kept byte for byte, with what its last reading came to. Versions share it, and name it by its ordinal. */
@Entity
public class DatasetFile extends Stored {
    private static final int IN_ONE_QUERY = 1000;

    public String datasetId;

    /** Counts from 1 within the data set. Where records overlap, the later file wins. */
    public int ordinal;

    /** The id that users know, which stays the same in a project's copy. It is stored under that, since its name may be any text. */
    public String originalId;

    public String name;
    public long bytes;

    /** 1 for the files that made the data set, and one more for each append. */
    public int upload;

    @Enumerated(EnumType.STRING)
    public DatasetStatus status;

    public @Nullable String problem;
    public @Nullable String questionJson;
    public @Nullable Instant firstTime;
    public @Nullable Instant lastTime;
    public @Nullable String factsJson;

    static DatasetFile of(String datasetId, String originalId, String name, long bytes) {
        DatasetFile file = new DatasetFile();
        file.datasetId = datasetId;
        file.originalId = originalId;
        file.name = name;
        file.bytes = bytes;
        file.status = DatasetStatus.READING;
        return file;
    }

    /** The numbers in lists that a query can take. */
    static List<List<Integer>> inParts(FileNumbers numbers) {
        List<Integer> all = numbers.stream().boxed().toList();
        return IntStream.iterate(0, from -> from < all.size(), from -> from + IN_ONE_QUERY)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + IN_ONE_QUERY)))
                .toList();
    }

    /** Outside a transaction. Memory holds only some of them at a time. */
    static void forEach(String datasetId, FileNumbers numbers, Consumer<DatasetFile> action) {
        for (List<Integer> part : inParts(numbers)) {
            QuarkusTransaction.requiringNew().call(() -> among(datasetId, part)).forEach(action);
        }
    }

    static List<DatasetFile> among(String datasetId, List<Integer> numbers) {
        return list("datasetId = ?1 and ordinal in ?2 order by ordinal", datasetId, numbers);
    }

    /** The id becomes a path, and an imported project may state any. */
    SourceFile in(Path datasetFolder) {
        if (!Randoms.isId(originalId)) {
            throw new IllegalArgumentException("Not a file's id: " + originalId);
        }
        return new SourceFile(
                name,
                datasetFolder.resolve("originals").resolve(originalId),
                new SourceFile.Arrival(ordinal, upload),
                false,
                null);
    }

    FileFacts facts() {
        return factsJson == null ? FileFacts.NONE : StoredJson.read(factsJson, FileFacts.class);
    }

    void record(Fate fate) {
        Hold hold = fate.hold();
        Question question = hold == null ? null : hold.question();
        FileSummary summary = fate.facts().summary();
        status = DatasetStatus.of(hold);
        problem = hold == null ? null : hold.problem();
        questionJson = question == null ? null : StoredJson.write(question);
        firstTime =
                summary == null ? null : Instant.ofEpochSecond(summary.span().first());
        lastTime = summary == null ? null : Instant.ofEpochSecond(summary.span().last());
        factsJson = StoredJson.write(fate.facts());
    }
}
