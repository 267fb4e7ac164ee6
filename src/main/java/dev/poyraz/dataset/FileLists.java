package dev.poyraz.dataset;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Limits;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Page;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.reading.mapping.FileReading;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.series.store.FileNumbers;
import dev.poyraz.web.Download;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists and hands out the files of versions. Its callers have already checked access to the project. */
@ApplicationScoped
public class FileLists {
    /** Of the newest files, and again of those that wait or failed, where there are too many to list all. */
    private static final int FEW = 100;

    /** All of up to {@link Limits#FILES} files, and else a few. The oldest comes first. */
    public List<FileEntry> of(DatasetState state) {
        return ofEach(List.of(state)).get(0);
    }

    /** The same for several versions of one data set. */
    @Transactional
    List<List<FileEntry>> ofEach(List<DatasetState> versions) {
        List<FileNumbers> shown = versions.stream().map(FileLists::shown).toList();
        Map<Integer, FileEntry> entries = versions.isEmpty()
                ? Map.of()
                : entries(versions.get(0).id(), shown.stream().reduce(FileNumbers.NONE, FileNumbers::plus));
        return IntStream.range(0, versions.size())
                .mapToObj(place -> listed(versions.get(place), shown.get(place), entries))
                .toList();
    }

    /** The newest first. */
    @Transactional
    Page<FileEntry> page(DatasetState state, int page, int size) {
        Page.check(page, size);
        FileNumbers all = state.version().contents().files();
        long end = all.size() - (long) (page - 1) * size;
        FileNumbers some = all.part(end - size, (int) Math.max(0, Math.min(size, end)));
        List<FileEntry> files = new ArrayList<>(listed(state, some, entries(state.id(), some)));
        Collections.reverse(files);
        return new Page<>(files, page, size, all.size());
    }

    /** The newest of those that wait or failed. */
    @Transactional
    List<FileEntry> aside(DatasetState state) {
        Contents contents = state.version().contents();
        FileNumbers aside =
                state.beingRead() ? FileNumbers.NONE : newest(contents.files().minus(contents.taken()), Limits.FILES);
        return listed(state, aside, entries(state.id(), aside));
    }

    /** How the files that {@link #of} lists were read. */
    List<FileReading> accounts(DatasetState state) {
        List<FileReading> accounts = new ArrayList<>(state.details().files());
        DatasetFile.forEach(
                state.id(),
                accounts.isEmpty() ? shown(state) : FileNumbers.NONE,
                file -> accounts.addAll(file.facts().accounts()));
        return accounts;
    }

    @Transactional
    Optional<DatasetFile> find(String datasetId, String fileId) {
        return Randoms.isId(fileId)
                ? DatasetFile.find("datasetId = ?1 and originalId = ?2", datasetId, fileId)
                        .firstResultOptional()
                : Optional.empty();
    }

    @Transactional
    boolean hasNamed(String datasetId, String name) {
        return DatasetFile.count("datasetId = ?1 and name = ?2", datasetId, Names.oneLine(name)) > 0;
    }

    /** Downloads a file that one of these versions lists. */
    public Response original(List<DatasetState> versions, String fileId) {
        return versions.stream()
                .flatMap(state -> find(state.id(), fileId)
                        .filter(file -> state.version().contents().files().contains(file.ordinal))
                        .map(file -> download(state, file))
                        .stream())
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("file"));
    }

    static Response download(DatasetState state, DatasetFile file) {
        return Download.of(file.in(state.folder()).path(), MediaType.APPLICATION_OCTET_STREAM, file.name);
    }

    private static FileNumbers shown(DatasetState state) {
        Contents contents = state.version().contents();
        return contents.files().size() <= Limits.FILES
                ? contents.files()
                : newest(contents.files(), FEW).plus(newest(contents.files().minus(contents.taken()), FEW));
    }

    private static FileNumbers newest(FileNumbers files, int most) {
        return files.part(files.size() - most, most);
    }

    private static List<FileEntry> listed(DatasetState state, FileNumbers numbers, Map<Integer, FileEntry> entries) {
        FileNumbers taken = state.version().contents().taken();
        return numbers.stream()
                .mapToObj(number ->
                        requireNonNull(entries.get(number)).asListed(taken.contains(number), state.beingRead()))
                .toList();
    }

    /** Without their accounts, which are most of a row. */
    private static Map<Integer, FileEntry> entries(String datasetId, FileNumbers numbers) {
        Map<Integer, FileEntry> entries = new HashMap<>();
        for (List<Integer> part : DatasetFile.inParts(numbers)) {
            DatasetFile.getEntityManager()
                    .createQuery(
                            "select ordinal, originalId, name, bytes, upload, status, problem, questionJson, firstTime, lastTime from DatasetFile where datasetId = ?1 and ordinal in ?2",
                            Brief.class)
                    .setParameter(1, datasetId)
                    .setParameter(2, part)
                    .getResultList()
                    .forEach(row -> entries.put(
                            row.ordinal,
                            new FileEntry(
                                    row.originalId,
                                    row.name,
                                    row.bytes,
                                    row.upload,
                                    row.status,
                                    row.problem,
                                    row.questionJson == null ? null : StoredJson.read(row.questionJson, Question.class),
                                    row.firstTime,
                                    row.lastTime)));
        }
        return entries;
    }

    /** Those columns of a row. */
    public record Brief(
            Integer ordinal,
            String originalId,
            String name,
            Long bytes,
            Integer upload,
            DatasetStatus status,
            @Nullable String problem,
            @Nullable String questionJson,
            @Nullable Instant firstTime,
            @Nullable Instant lastTime) {}
}
