package dev.poyraz.dataset.feed;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Randoms;
import dev.poyraz.reading.mapping.Conventions;
import dev.poyraz.reading.mapping.FileReading;
import dev.poyraz.reading.mapping.Hold;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Precedent;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.table.FileSummary;
import dev.poyraz.reading.table.TableSeries;
import dev.poyraz.reading.text.Remarks;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Signal;
import dev.poyraz.series.TimeSpan;
import dev.poyraz.series.Timing;
import dev.poyraz.series.Unit;
import dev.poyraz.series.quality.Quality;
import dev.poyraz.series.quality.SeriesProfile;
import dev.poyraz.series.quality.Survey;
import dev.poyraz.series.store.FileNumbers;
import dev.poyraz.series.store.Overlaps;
import dev.poyraz.series.store.Segment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One change of a series of tables: files are dropped and read, and then the figures of the times that they touch are renewed. */
public final class Feed {
    private final DerivedFiles derived;
    private final int version;
    private final Vocabulary vocabulary;
    private final Mapping mapping;

    private final List<SegmentRef> segments = new ArrayList<>();
    private final Map<SegmentRef, Segment> opened = new HashMap<>();
    private final Map<String, Unit> units = new HashMap<>();
    private final Map<Signal, FileNumbers> signals = new LinkedHashMap<>();
    private final Map<Long, Long> rowsByStep = new TreeMap<>();
    private final List<TimeSpan> changed = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Conventions conventions = Conventions.none();
    private Remarks remarks = Remarks.NONE;
    private FileNumbers measured = FileNumbers.NONE;
    private @Nullable Timing timing;
    private @Nullable SeriesProfile profile;

    /**
     * The series after the change.
     *
     * @param notes about this change alone
     */
    public record Result(
            List<SegmentRef> segments,
            SeriesDescription description,
            Quality quality,
            Ledger ledger,
            List<String> notes) {}

    /** Of an empty series. What it writes is named for the version. */
    public Feed(DerivedFiles derived, int version, Vocabulary vocabulary, Mapping mapping) {
        this.derived = derived;
        this.version = version;
        this.vocabulary = vocabulary;
        this.mapping = mapping;
    }

    /** Goes on from an earlier version, which was read under the mapping that is given here. */
    public void resume(List<SegmentRef> earlier, SeriesDescription series, Ledger ledger, Mapping former) {
        segments.addAll(new Compaction(derived).adopted(earlier, version - 1));
        series.units().forEach(unit -> units.put(unit.name(), unit));
        ledger.signals().forEach(held -> signals.put(held.signal(), held.files()));
        rowsByStep.putAll(ledger.rowsByStep());
        conventions = former.allColumns().equals(mapping.allColumns())
                ? ledger.conventions()
                : ledger.conventions().withoutRoles();
        remarks = ledger.remarks();
        measured = ledger.measured();
        timing = series.timing();
        profile = ledger.profile();
    }

    public FileNumbers taken() {
        return segments.stream().map(SegmentRef::files).reduce(FileNumbers.NONE, FileNumbers::plus);
    }

    /** What files would be read against now. */
    public Precedent precedent(Map<Integer, Mapping> corrections, Map<String, String> formerNames) {
        return new Precedent(
                conventions,
                sortedUnits(),
                List.copyOf(signals.keySet()),
                timing,
                rowsByStep.values().stream().mapToLong(rows -> rows).sum(),
                corrections,
                formerNames);
    }

    /** Takes files out, given what they brought. Nothing is written. */
    public void drop(Map<Integer, FileSummary> files) {
        FileNumbers gone = FileNumbers.of(files.keySet());
        segments.replaceAll(segment -> segment.with(segment.files().minus(gone)));
        segments.removeIf(segment -> segment.files().isEmpty());
        signals.replaceAll((signal, own) -> own.minus(gone));
        signals.values().removeIf(FileNumbers::isEmpty);
        measured = measured.minus(gone);
        remarks = remarks.of(taken());
        files.values().forEach(file -> rowsByStep.merge(file.stepSeconds(), -file.rows(), Long::sum));
        rowsByStep.values().removeIf(rows -> rows <= 0);
        files.values().forEach(file -> changed.add(file.span()));
    }

    /** Reads unpacked files into one new segment, and gives each its fate by its number. The request must have this feed's precedent. */
    public Map<Integer, Fate> read(List<SourceFile> files, ReadRequest request) {
        Map<Integer, FileSummary> taken = new HashMap<>();
        Hold.of(() -> {
                    TableSeries.Result result = TableSeries.read(files, vocabulary, request);
                    add(result, request);
                    taken.putAll(result.files());
                })
                .ifPresent(hold -> files.forEach(file -> request.holds().putIfAbsent(file.number(), hold)));
        Map<Integer, List<FileReading>> accounts = request.accountsByFile();
        Map<Integer, Fate> fates = new TreeMap<>();
        for (SourceFile file : files) {
            FileSummary summary = taken.get(file.number());
            fates.put(
                    file.number(),
                    new Fate(
                            summary == null ? request.holds().get(file.number()) : null,
                            new FileFacts(
                                    summary == null ? null : summary.withoutSignals(),
                                    accounts.getOrDefault(file.number(), List.of()))));
        }
        return fates;
    }

    private void add(TableSeries.Result result, ReadRequest request) {
        SeriesDescription own = result.series().description();
        FileNumbers files = FileNumbers.of(result.files().keySet());
        TimeSpan span = TimeSpan.of(own.timing());
        SegmentRef segment = new SegmentRef(
                DerivedFiles.name(version, Randoms.id()),
                files,
                files.size(),
                span,
                result.files().values().stream().mapToLong(FileSummary::rows).sum()
                        * own.channels().size());
        derived.keep(result.series().segment(), segment.name(), null);
        boolean overlapping = segments.stream().anyMatch(other -> other.span().meets(span));
        if (segments.isEmpty()) {
            // The reading has summed its records up on their way to the segment.
            profile = result.series().profile();
            changed.clear();
        } else {
            result.files().values().forEach(file -> changed.add(file.span()));
        }
        segments.add(segment);
        own.units().forEach(unit -> units.putIfAbsent(unit.name(), unit));
        result.files().forEach((number, file) -> {
            file.signals().forEach(signal -> signals.merge(signal, FileNumbers.of(number), FileNumbers::plus));
            rowsByStep.merge(file.stepSeconds(), file.rows(), Long::sum);
            measured = file.modelled() ? measured : measured.plus(FileNumbers.of(number));
        });
        conventions = request.conventions();
        remarks = remarks.followedBy(request.log().remarks(files).of(files));
        TimeSpan all = timing == null ? span : span.joined(TimeSpan.of(timing));
        timing = new Timing(
                own.timing().resolution(),
                stepSeconds(),
                Instant.ofEpochSecond(all.first()),
                Instant.ofEpochSecond(all.last()),
                own.timing().clock());
        if (overlapping) {
            Overlaps overlaps = new Overlaps(file -> files.contains(file) ? 1 : 0, files::contains);
            survey(timing).count(overlaps, span);
            overlaps.acrossInWords(timing).ifPresent(notes::add);
        }
    }

    /** Empty if no file is left. */
    public Optional<Result> finish() {
        if (segments.isEmpty()) {
            return Optional.empty();
        }
        Timing known = requireNonNull(timing);
        Survey survey = survey(known);
        SeriesProfile figures = survey.updated(
                requireNonNull(profile),
                changed,
                segments.stream().map(SegmentRef::span).reduce(TimeSpan::joined).orElseThrow());
        SeriesDescription description = figures.description(survey.units(), known.clock(), "", Map.of());
        List<Ledger.HeldSignal> held = survey.terms().signals().stream()
                .map(signal -> new Ledger.HeldSignal(signal, requireNonNull(signals.get(signal))))
                .toList();
        return Optional.of(new Result(
                List.copyOf(segments),
                description,
                figures.quality(description),
                new Ledger(conventions, remarks, held, rowsByStep, measured, figures),
                notes));
    }

    /** The signals stand as one upload of the same files would have them: by the first file of each. */
    private Survey survey(Timing known) {
        List<Signal> ordered = signals.entrySet().stream()
                .sorted(Comparator.comparingInt(signal -> signal.getValue().first()))
                .map(Map.Entry::getKey)
                .toList();
        return new Survey(
                span -> segments.stream()
                        .filter(segment -> segment.span().meets(span))
                        .map(segment -> opened.computeIfAbsent(segment, derived::open))
                        .toList(),
                sortedUnits(),
                new SeriesProfile.Terms(
                        ordered,
                        known.resolution(),
                        stepSeconds(),
                        measured.isEmpty(),
                        mapping.off(),
                        TableSeries.mattering(vocabulary)));
    }

    private long stepSeconds() {
        return Collections.max(rowsByStep.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    private List<Unit> sortedUnits() {
        return units.values().stream()
                .sorted(Comparator.comparing(Unit::name, Unit.NAME_ORDER))
                .toList();
    }
}
