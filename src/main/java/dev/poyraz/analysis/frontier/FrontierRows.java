package dev.poyraz.analysis.frontier;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Refusal;
import dev.poyraz.science.frontier.Basis;
import dev.poyraz.science.frontier.Sample;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Columns;
import dev.poyraz.series.UnitSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a table that a study can use, and why the others are left out. */
final class FrontierRows {

    /** Each kept row's place in the table, from 0. */
    final int[] places;

    final List<String> warnings = new ArrayList<>();

    private final FrontierStudy study;
    private final UnitSeries table;

    FrontierRows(FrontierStudy study) {
        this.study = study;
        List<Channel> logged = Stream.concat(Stream.of(study.output()), study.inputs().stream())
                .toList();
        List<Channel> needed = Stream.of(
                        logged.stream(),
                        study.controls().stream(),
                        study.effects().stream(),
                        Stream.ofNullable(study.unit()),
                        Stream.ofNullable(study.period()))
                .flatMap(columns -> columns)
                .distinct()
                .toList();
        table = study.table().series().unit(0, needed);
        BitSet kept = new BitSet();
        kept.set(0, table.size());
        needed.forEach(column -> leaveOut(kept, column, Double::isNaN, "is empty"));
        logged.forEach(
                column -> leaveOut(kept, column, value -> value <= 0, "is zero or negative, and has no logarithm"));
        places = kept.stream().toArray();
    }

    double[] values(Channel column) {
        double[] all = table.values(column.signal());
        return Arrays.stream(places).mapToDouble(place -> all[place]).toArray();
    }

    /** Empty texts where there is no such column. */
    List<String> texts(@Nullable Channel column) {
        return column == null
                ? Collections.nCopies(places.length, "")
                : Arrays.stream(values(column))
                        .mapToObj(value -> Columns.text(column, value))
                        .toList();
    }

    List<double[]> logInputs() {
        return study.inputs().stream().map(this::logs).toList();
    }

    Periods periods() {
        Channel column = requireNonNull(study.period());
        return Periods.of(column, values(column));
    }

    /** Refuses rows that cannot support the model. */
    Sample sample() {
        if (places.length < Sample.fewestRows(study.unknowns())) {
            throw Refusal.invalid(
                    "datasetId",
                    "This model has %d parameters and needs at least %d rows, but %d can be used. %s"
                            .formatted(
                                    study.unknowns(),
                                    Sample.fewestRows(study.unknowns()),
                                    places.length,
                                    String.join(" ", warnings))
                            .strip());
        }
        List<double[]> logInputs = logInputs();
        List<double[]> regressors = Stream.concat(
                        study.terms().stream().map(term -> term.of(logInputs)),
                        study.controls().stream().map(this::values))
                .toList();
        Sample sample =
                independent("inputs", study.regressorNames(), () -> Sample.of(logs(study.output()), regressors));
        if (sample.fitsExactly()) {
            throw Refusal.invalid(
                    "output",
                    Columns.quoted(study.output())
                            + " is constant or follows exactly from the inputs, so there is no shortfall to explain.");
        }
        if (study.model() == FrontierModel.INEFFICIENCY_EFFECTS) {
            return independent(
                    "effects",
                    FrontierStudy.names(study.effects()),
                    () -> sample.explainedBy(
                            study.effectsConstant(),
                            study.effects().stream().map(this::values).toList()));
        }
        return study.model().isPanel() ? panel(sample) : sample;
    }

    private Sample panel(Sample rows) {
        List<String> units = texts(study.unit());
        Map<String, Integer> numbers = new HashMap<>();
        Sample panel = rows.inUnits(units.stream()
                .mapToInt(unit -> numbers.computeIfAbsent(unit, any -> numbers.size()))
                .toArray());
        if (panel.units() < Sample.FEWEST_UNITS) {
            throw Refusal.invalid(
                    "unit",
                    "A panel needs at least " + Sample.FEWEST_UNITS + " units, and these rows have " + panel.units()
                            + ".");
        }
        if (study.period() != null) {
            refuseRepeats(units, texts(study.period()));
        }
        if (study.model() == FrontierModel.PANEL) {
            return panel;
        }
        double[] periods = periods().values;
        if (panel.units() == panel.rows() || Arrays.stream(periods).distinct().count() < 2) {
            throw Refusal.invalid("period", "No unit has rows in two periods, so no change over time can be fitted.");
        }
        return panel.varyingOver(periods);
    }

    private void refuseRepeats(List<String> units, List<String> periods) {
        Map<List<String>, Integer> seen = new HashMap<>();
        for (int row = 0; row < places.length; row++) {
            Integer earlier = seen.put(List.of(units.get(row), periods.get(row)), places[row] + 1);
            if (earlier != null) {
                throw Refusal.invalid(
                        "period",
                        "Rows %d and %d are both of unit %s in period %s. A panel has one row for each."
                                .formatted(earlier, places[row] + 1, units.get(row), periods.get(row)));
            }
        }
    }

    private static Sample independent(String field, List<String> names, Supplier<Sample> sample) {
        try {
            return sample.get();
        } catch (Basis.Dependent dependent) {
            throw Refusal.invalid(
                    field,
                    "\"" + names.get(dependent.column())
                            + "\" is constant or follows exactly from the columns before it, so its own part cannot be estimated. Leave it out.");
        }
    }

    private double[] logs(Channel column) {
        return Arrays.stream(values(column)).map(Math::log).toArray();
    }

    private void leaveOut(BitSet kept, Channel column, DoublePredicate unusable, String reason) {
        double[] values = table.values(column.signal());
        int[] rows = kept.stream().filter(row -> unusable.test(values[row])).toArray();
        if (rows.length > 0) {
            Arrays.stream(rows).forEach(kept::clear);
            List<String> numbers =
                    Arrays.stream(rows).mapToObj(row -> String.valueOf(row + 1)).toList();
            warnings.add("Left out: %s in which %s %s (%s)."
                    .formatted(
                            Digits.counted(rows.length, "row"),
                            Columns.quoted(column),
                            reason,
                            "no. " + Digits.listed(numbers, 5)));
        }
    }
}
