package dev.poyraz.reading.table;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Sha256;
import dev.poyraz.reading.mapping.ColumnRole;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.text.Sheet;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.QualityRule;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Signal;
import dev.poyraz.series.quality.ReadSeries;
import dev.poyraz.series.quality.SeriesProfile;
import dev.poyraz.series.store.Overlaps;
import dev.poyraz.series.store.SeriesWriter;
import dev.poyraz.series.store.StoredSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads any number of climate or SCADA tables as one series. */
public final class TableSeries {
    /** Up to this share of contradicting records is a logger's hiccup or autumn's repeated hour. */
    private static final double TOLERATED_CONFLICTS = 0.02;

    private final Vocabulary vocabulary;
    private final ReadRequest request;
    private final ReadingLog log;

    /** The signal under which each meaning was first seen, so that a renamed column continues it. */
    private final Map<List<?>, Signal> byMeaning = new HashMap<>();

    private TableSeries(Vocabulary vocabulary, ReadRequest request) {
        this.vocabulary = vocabulary;
        this.request = request;
        this.log = request.log();
    }

    public static ReadSeries read(List<SourceFile> files, Vocabulary vocabulary, ReadRequest request) {
        return new TableSeries(vocabulary, request).read(files);
    }

    /** The same for all files with the same headings, or without any and with the same kinds of cells; empty for a file that is no table. */
    public static Optional<String> layoutOf(SourceFile file) {
        try {
            TableShape shape = TableShape.of(Sheet.of(file), null);
            return Optional.of(
                    Sha256.of(String.valueOf(shape.header().isEmpty() ? shape.kinds() : new TreeSet<>(shape.names()))));
        } catch (Refusal noTable) {
            return Optional.empty();
        }
    }

    private ReadSeries read(List<SourceFile> sources) {
        List<TableFile> files = plan(sources);
        DateOrders.settle(files, request);
        try (SeriesWriter writer = new SeriesWriter(request.scratch())) {
            UnitNumbers numbers = new UnitNumbers();
            List<FileRecords> records = files.stream()
                    .map(file -> FileRecords.read(file, writer, numbers, log))
                    .toList();
            UnitCheck unitCheck = new UnitCheck(records, request);
            records.forEach(unitCheck::settle);
            unitCheck.warnOfAssumptions();
            SeriesTiming timing = SeriesTiming.settle(records, request);
            records.forEach(each -> describe(each, timing));
            UnitNumbers.Settled units = numbers.settle(FileUnits.of(records, numbers.named(), vocabulary, request));

            Quantity main = vocabulary == Vocabulary.SCADA ? Quantity.POWER : Quantity.WIND_SPEED;
            boolean modelled =
                    vocabulary == Vocabulary.CLIMATE && files.stream().allMatch(TableFile::isModelled);
            SeriesProfile profile = new SeriesProfile(
                    writer.signals(),
                    timing.resolution(),
                    timing.stepSeconds(),
                    modelled,
                    request.mapping().off(),
                    List.of(main, Quantity.WIND_SPEED));
            Overlaps overlaps = writer.finish(units.units(), units.places()::get, profile);
            SeriesDescription description = profile.description(units.units(), timing.clock(), "", Map.of());
            checkConflicts(overlaps, description, records);
            overlaps.acrossInWords(description.timing()).ifPresent(log::warn);
            overlaps.withinInWords(description.timing()).ifPresent(log::warn);
            warnOfColumns(files, description, main);
            return new ReadSeries(StoredSeries.in(writer.folder(), description), profile.quality(description.timing()));
        }
    }

    /** An archive or workbook may hold notes and event logs beside the data; those are passed over. */
    private List<TableFile> plan(List<SourceFile> sources) {
        List<TableFile> files = new ArrayList<>();
        List<SourceFile> passedOver = new ArrayList<>();
        for (SourceFile source : sources) {
            try {
                files.add(new TableFile(source, vocabulary, request));
            } catch (Refusal noTable) {
                if (!source.oneOfMany() || (files.isEmpty() && source.equals(sources.get(sources.size() - 1)))) {
                    throw noTable;
                }
                passedOver.add(source);
            }
        }
        Predicate<TableFile> data = file -> file.hasTimes() && file.hasKnownQuantity();
        if (files.stream().anyMatch(data)) {
            files.stream()
                    .filter(file -> file.file.oneOfMany() && !data.test(file))
                    .forEach(file -> passedOver.add(file.file));
            files.removeIf(file -> passedOver.contains(file.file));
        }
        if (!passedOver.isEmpty()) {
            log.warn("Passed over, since no times with wind, weather or power were found there: "
                    + Digits.listed(passedOver.stream().map(SourceFile::quoted).toList(), 8) + ".");
        }
        files.forEach(file -> request.accountFor(file::account));
        boolean anyKnown = files.stream().anyMatch(TableFile::hasKnownQuantity);
        files.forEach(file -> complete(file, anyKnown));
        return files;
    }

    private void complete(TableFile file, boolean anyKnown) {
        if (!file.hasTimes()) {
            throw Question.ask(
                    "No column of " + file.file.quoted() + " holds dates that can be read; its first row starts with "
                            + Names.quoted(file.firstRows.get(0).text())
                            + ". Name the time column in the mapping, or upload the file as a plain table or a power curve.",
                    List.of());
        }
        if (!anyKnown || file.signals().isEmpty()) {
            throw Question.ask(
                    "No column of " + file.file.quoted()
                            + " was recognised as wind, weather or power. Say in the mapping what they hold.",
                    List.of());
        }
        file.mark = request.decimalMark(file.sheet, file.firstRows.get(0).line());
        file.unit
                .guessedByCells()
                .ifPresent(column -> log.warn(column + " is taken to name each row's " + unitNoun()
                        + ". Correct the mapping if that is wrong."));
        if (vocabulary == Vocabulary.SCADA) {
            Rivals.ofTurbine(file.columns, log);
        } else {
            Rivals.ofMast(file.columns);
        }
    }

    private void describe(FileRecords records, SeriesTiming timing) {
        for (FileRecords.Group group : records.groups) {
            Conversion conversion = new Conversion(
                    group.columns(), records.sample, !request.mapping().off().contains(QualityRule.FILL));
            List<Signal> own = conversion.signals();
            Map<List<?>, Long> counts =
                    own.stream().collect(Collectors.groupingBy(TableSeries::meaning, Collectors.counting()));
            group.part()
                    .describe(
                            own.stream()
                                    .map(signal -> counts.getOrDefault(meaning(signal), 0L) == 1
                                            ? byMeaning.computeIfAbsent(meaning(signal), any -> signal)
                                            : signal)
                                    .toList(),
                            conversion);
            if (conversion.derivesSpeed() && timing.resolution() != Resolution.SUB_DAILY) {
                log.warn(
                        "The wind speed comes from daily or monthly means of u and v, in which opposite winds cancel. It is too low; use hourly values.");
            }
        }
        records.sample.forget();
    }

    private String unitNoun() {
        return vocabulary == Vocabulary.SCADA ? "turbine" : "site";
    }

    private static List<?> meaning(Signal signal) {
        return signal.quantity() == Quantity.OTHER
                ? List.of(signal.name())
                : Arrays.asList(signal.quantity(), signal.statistic(), signal.heightM());
    }

    /** Many records with one time and different values are several turbines or sites that were taken for one. */
    private void checkConflicts(Overlaps overlaps, SeriesDescription series, List<FileRecords> records) {
        Overlaps.Tally within = overlaps.within().values().stream().findFirst().orElseGet(Overlaps.Tally::new);
        long fewest = records.stream().mapToLong(each -> each.rows).min().orElseThrow();
        if (within.conflicting() <= Math.max(6, TOLERATED_CONFLICTS * (double) series.rows())
                && 2 * within.conflicting() <= Math.max(4, fewest)) {
            return;
        }
        if (Boolean.TRUE.equals(request.mapping().keepLastDuplicate())) {
            return;
        }
        String unit = unitNoun();
        List<Question.Answer> answers = new ArrayList<>();
        if (records.size() > 1
                && !Boolean.FALSE.equals(request.mapping().oneUnit())
                && records.stream().anyMatch(each -> !each.file.unitName.isEmpty())) {
            answers.add(new Question.Answer(
                    "Each file is a " + unit + " of its own", Mapping.of(mapping -> mapping.oneUnit = false)));
        }
        answers.add(new Question.Answer(
                "They are repeats: keep the last of each", Mapping.of(mapping -> mapping.keepLastDuplicate = true)));
        throw Question.ask(
                Digits.counted(within.conflicting(), "record") + " come more than once with different values: "
                        + within.first().orElseThrow().inWords(series.timing()) + ". If they are of different " + unit
                        + "s or times of day, name the column that tells them apart in the mapping.",
                answers);
    }

    private void warnOfColumns(List<TableFile> files, SeriesDescription series, Quantity main) {
        for (Quantity needed : new LinkedHashSet<>(List.of(main, Quantity.WIND_SPEED))) {
            List<String> without = files.stream()
                    .filter(file -> file.signals().stream()
                            .noneMatch(column -> column.isMeanOf(needed)
                                    || (needed == Quantity.WIND_SPEED && column.isMeanOf(Quantity.EASTWARD_WIND))))
                    .map(file -> file.file.quoted())
                    .toList();
            if (!without.isEmpty() || series.means(needed).isEmpty()) {
                log.warn("No measured " + needed.label().toLowerCase(Locale.ROOT) + " was found"
                        + (without.isEmpty() || without.size() == files.size()
                                ? ""
                                : " in " + Digits.listed(without, 3))
                        + ". If a column holds it, say so in the mapping.");
            }
        }
        List<String> bare = files.stream()
                .flatMap(file -> file.signals().stream())
                .filter(column -> column.bareHeight && column.isMeanOf(Quantity.WIND_SPEED))
                .map(Column::quoted)
                .distinct()
                .toList();
        if (!bare.isEmpty()) {
            log.warn("The number in " + Digits.listed(bare, 3) + " is taken as a height in metres.");
        }
        List<String> textual = files.stream()
                .flatMap(file -> file.columns.stream())
                .filter(column -> column.isOpen()
                        && column.role == ColumnRole.IGNORED
                        && column.kind == CellKind.TEXT
                        && vocabulary.meaning(column.heading).quantity() != Quantity.OTHER)
                .map(Column::quoted)
                .distinct()
                .toList();
        if (!textual.isEmpty()) {
            log.warn("Not used, since the cells are text and not numbers: " + Digits.listed(textual, 3) + ".");
        }
    }
}
