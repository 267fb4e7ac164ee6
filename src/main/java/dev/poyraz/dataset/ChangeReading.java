package dev.poyraz.dataset;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.feed.Fate;
import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Limits;
import dev.poyraz.reading.mapping.Hold;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.table.TableSeries;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.store.FileNumbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads what one change of a data set calls for, and works out how it ends. It stores nothing in the database. */
final class ChangeReading {
    private static final int NAMED = 3;

    private final DatasetState state;
    private final Originals originals;
    private final Path scratch;

    ChangeReading(DatasetState state, Path scratch) {
        this.state = state;
        this.scratch = scratch;
        originals = new Originals(state, scratch);
    }

    /** Of the first table that the data set was uploaded with. */
    Optional<String> layout() {
        return originals.of(FileNumbers.of(1)).stream()
                .flatMap(file -> file.tables().stream())
                .findFirst()
                .flatMap(TableSeries::layoutOf);
    }

    /** A reused mapping is one that was corrected for another data set. */
    ChangeOutcome read(ReadingPlan plan, boolean reused) {
        boolean fed = isFed(plan);
        ReadFiles read = fed
                ? new FeedReading(state, plan, reused, originals, scratch).read()
                : new WholeReading(state, plan, reused, originals, scratch).read();
        Map<Integer, Fate> fates = new TreeMap<>(read.fates());
        List<String> failed = new ArrayList<>();
        List<String> waiting = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        DatasetFile.forEach(state.id(), plan.files().minus(read.taken()), file -> {
            Fate fate = fates.get(file.ordinal);
            if (fate != null) {
                Question question = fate.hold() == null ? null : fate.hold().question();
                if (question != null
                        && fed
                        && !(read.taken().isEmpty()
                                && plan.before().minus(plan.again()).isEmpty())) {
                    fates.put(
                            file.ordinal,
                            new Fate(new Hold(question.text(), question.ofFile(file.originalId)), fate.facts()));
                }
                file.record(fate);
            }
            (file.status == DatasetStatus.NEEDS_INPUT ? waiting : failed).add("\"" + file.name + "\"");
            if (file.status == DatasetStatus.FAILED) {
                problems.add(requireNonNullElse(file.problem, ""));
            }
        });
        Reading reading = read.reading();
        if (!read.taken().isEmpty()) {
            SeriesDescription series = reading.series();
            List<String> first = Stream.of(
                            reused
                                    ? "Read with the mapping that you corrected for an earlier file with the same columns."
                                    : "",
                            waiting.isEmpty()
                                    ? ""
                                    : "Not in the data yet, and waiting for an answer: " + Digits.listed(waiting, NAMED)
                                            + ".",
                            problems.isEmpty()
                                    ? ""
                                    : "Passed over: "
                                            + (failed.size() == 1
                                                    ? ""
                                                    : Digits.listed(failed, NAMED) + ". For instance, ")
                                            + problems.get(problems.size() - 1))
                    .filter(warning -> !warning.isEmpty())
                    .toList();
            reading = (series == null
                            ? reading
                            : Reading.of(series.excluding(plan.mapping().excluded()))
                                    .withFirstWarnings(reading.warnings()))
                    .withFirstWarnings(first);
        }
        return ChangeOutcome.of(
                plan, new ReadFiles(fates, read.taken(), reading, read.details(), read.segments(), read.ledger()));
    }

    /** The files that are in decide, and only without any do the new ones. */
    private boolean isFed(ReadingPlan plan) {
        DatasetKind kind = state.dataset().kind;
        DatasetState base = plan.base();
        if (kind != DatasetKind.CLIMATE
                || (base != null
                        && !plan.staying().isEmpty()
                        && base.version().contents().ledger() != null)) {
            return kind == DatasetKind.SCADA || kind == DatasetKind.CLIMATE;
        }
        FileNumbers deciding = plan.staying().isEmpty()
                ? plan.fresh().part(0, Limits.FILES)
                : plan.staying().part(0, 1);
        return DatasetReader.isFed(
                kind,
                originals.of(deciding).stream()
                        .flatMap(file -> file.tables().stream())
                        .toList(),
                new ReadRequest(plan.mapping(), false, scratch));
    }
}
