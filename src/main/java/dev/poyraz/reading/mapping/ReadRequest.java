package dev.poyraz.reading.mapping;

import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.text.Sheet;
import dev.poyraz.reading.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One reading of a data set's files: what it is told, where it works, and what it has to say afterwards. */
public final class ReadRequest {
    private final Mapping mapping;
    private final boolean reused;
    private final Path scratch;
    private final ReadingLog log = new ReadingLog();
    private final List<Supplier<FileReading>> accounts = new ArrayList<>();

    /** A reused mapping was made for other files, so it settles what is ambiguous but is checked against the values. */
    public ReadRequest(Mapping mapping, boolean reused, Path scratch) {
        this.mapping = mapping;
        this.reused = reused;
        this.scratch = scratch;
    }

    public Mapping mapping() {
        return mapping;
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

    public Sheet sheet(SourceFile file) {
        return Sheet.of(file, mapping.charset(), mapping.separator());
    }

    public DecimalMark decimalMark(Sheet sheet, long fromLine) {
        DecimalMark chosen = mapping.decimalMark();
        return chosen != null && sheet.file().workbookMark() == null
                ? chosen
                : sheet.decimalMark(fromLine, Question::ofDecimalMark);
    }

    /** Adds a file's account, which is drawn up when the reading has ended, however it ends. */
    public void accountFor(Supplier<FileReading> file) {
        accounts.add(file);
    }

    public List<FileReading> accounts() {
        return accounts.stream().map(Supplier::get).toList();
    }
}
