package dev.poyraz.reading.mapping;

import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.text.Sheet;
import dev.poyraz.reading.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One reading of some files: what it is told, where it works, and what it has to say afterwards. */
public final class ReadRequest {
    private final Mapping mapping;
    private final boolean reused;
    private final Path scratch;
    private final Precedent precedent;
    private final Map<Integer, Hold> holds = new TreeMap<>();
    private final Map<SourceFile, Supplier<FileReading>> accounts = new LinkedHashMap<>();
    private ReadingLog log;
    private Conventions conventions;

    public ReadRequest(Mapping mapping, boolean reused, Path scratch) {
        this(mapping, reused, scratch, Precedent.none());
    }

    /** A reused mapping was made for other files, so it settles what is ambiguous but is checked against the values. */
    public ReadRequest(Mapping mapping, boolean reused, Path scratch, Precedent precedent) {
        this.mapping = mapping;
        this.reused = reused;
        this.scratch = scratch;
        this.precedent = precedent;
        log = firstLog(mapping, reused);
        conventions = precedent.conventions().copy();
    }

    public Mapping mapping() {
        return mapping;
    }

    /** With the corrections that hold for this file alone. */
    public Mapping mapping(SourceFile file) {
        Mapping own = precedent.corrections().get(file.number());
        return own == null ? mapping : mapping.changedBy(own);
    }

    public Mapping ownMapping(SourceFile file) {
        return precedent.corrections().getOrDefault(file.number(), Mapping.NONE);
    }

    public boolean reused() {
        return reused;
    }

    public Path scratch() {
        return scratch;
    }

    public ReadingLog log() {
        return log;
    }

    public Precedent precedent() {
        return precedent;
    }

    /** Those of the precedent, and what this reading adds. */
    public Conventions conventions() {
        return conventions;
    }

    /** The files that are not taken, by their numbers. */
    public Map<Integer, Hold> holds() {
        return holds;
    }

    /** Forgets what was learnt and remarked, for a reading without the files that have been set aside since. */
    public void startOver() {
        log = firstLog(mapping, reused);
        conventions = precedent.conventions().copy();
    }

    public Sheet sheet(SourceFile file) {
        Mapping own = mapping(file);
        return Sheet.of(file, own.charset(), own.separator());
    }

    public DecimalMark decimalMark(Sheet sheet, long fromLine) {
        return evidentMark(sheet, fromLine, null).orElse(DecimalMark.POINT);
    }

    /** As chosen, or as the cells show it. Where they could have either, it is the usual one; without that, a question. */
    public Optional<DecimalMark> evidentMark(Sheet sheet, long fromLine, @Nullable DecimalMark usual) {
        DecimalMark chosen = mapping(sheet.file()).decimalMark();
        if (chosen != null && sheet.file().workbookMark() == null) {
            return Optional.of(chosen);
        }
        return sheet.decimalMark(fromLine, finding -> {
                    if (usual == null) {
                        throw Question.ofDecimalMark(finding);
                    }
                })
                .or(() -> Optional.ofNullable(usual));
    }

    /** Adds a file's account, which is drawn up when the reading has ended, however it ends. */
    public void accountFor(SourceFile file, Supplier<FileReading> account) {
        accounts.put(file, account);
    }

    public List<FileReading> accounts() {
        return accountsByFile().values().stream().flatMap(List::stream).toList();
    }

    /** By the number of the file, which may be an archive of several. */
    public Map<Integer, List<FileReading>> accountsByFile() {
        Map<Integer, List<FileReading>> byFile = new TreeMap<>();
        accounts.forEach((file, account) ->
                byFile.computeIfAbsent(file.number(), any -> new ArrayList<>()).add(account.get()));
        return byFile;
    }

    private static ReadingLog firstLog(Mapping mapping, boolean reused) {
        ReadingLog log = new ReadingLog();
        if (reused) {
            log.warn("Read with the mapping that you corrected for an earlier file with the same columns."
                    + (mapping.timeZone() == null
                            ? ""
                            : " Its time zone, for times that state none, is " + mapping.timeZone() + "."));
        }
        return log;
    }
}
