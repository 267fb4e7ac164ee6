package dev.poyraz.analysis.frontier;

import static dev.poyraz.platform.Refusal.require;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.DatasetSource;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.platform.Digits;
import dev.poyraz.science.frontier.Technology;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A frontier run's parameters, checked against its table and with their defaults filled in. */
record FrontierStudy(
        DatasetState table,
        Channel output,
        List<Channel> inputs,
        List<Channel> controls,
        List<Channel> effects,
        boolean effectsConstant,
        @Nullable Channel unit,
        @Nullable Channel period,
        FrontierModel model,
        FrontierDistribution distribution,
        FrontierFunction function) {
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_TERMS = 60;

    static FrontierStudy of(FrontierParameters asked, DatasetSource datasets) {
        DatasetState table = datasets.open("datasetId", asked.datasetId(), DatasetKind.TABLE);
        Columns columns = new Columns(table.series().description());
        List<Channel> effects = columns.allNumbers("effects", asked.effects());
        Channel unit = asked.unit() == null ? null : columns.any("unit", asked.unit());
        FrontierModel model = requireNonNullElseGet(
                asked.model(),
                () -> !effects.isEmpty()
                        ? FrontierModel.INEFFICIENCY_EFFECTS
                        : unit != null && repeats(table, unit) ? FrontierModel.PANEL : FrontierModel.CROSS_SECTION);
        FrontierStudy study = new FrontierStudy(
                table,
                columns.numbers("output", asked.output()),
                columns.allNumbers("inputs", asked.inputs()),
                columns.allNumbers("controls", asked.controls()),
                effects,
                requireNonNullElse(asked.effectsConstant(), true),
                unit,
                asked.period() == null ? null : columns.any("period", asked.period()),
                model,
                requireNonNullElse(
                        asked.distribution(),
                        effects.isEmpty() ? FrontierDistribution.HALF_NORMAL : FrontierDistribution.TRUNCATED_NORMAL),
                requireNonNullElse(asked.function(), FrontierFunction.COBB_DOUGLAS));
        study.checkColumns();
        study.checkModel();
        return study;
    }

    FrontierParameters parameters() {
        return new FrontierParameters(
                table.id(),
                Columns.name(output),
                names(inputs),
                unit == null ? null : Columns.name(unit),
                period == null ? null : Columns.name(period),
                model,
                distribution,
                function,
                controls.isEmpty() ? null : names(controls),
                effects.isEmpty() ? null : names(effects),
                effects.isEmpty() ? null : effectsConstant);
    }

    List<Technology.Term> terms() {
        return function.technology().terms(inputs.size());
    }

    /** Of the frontier's coefficients after the constant. */
    List<String> regressorNames() {
        IntFunction<String> log = input -> "ln " + Columns.name(inputs.get(input));
        Stream<String> ofInputs = terms().stream()
                .map(term -> term.isLinear()
                        ? log.apply(term.first())
                        : term.first() == term.second()
                                ? "½ (" + log.apply(term.first()) + ")²"
                                : log.apply(term.first()) + " × " + log.apply(term.second()));
        return Stream.concat(ofInputs, names(controls).stream()).toList();
    }

    /** How many parameters are estimated. */
    int unknowns() {
        boolean constantMean = distribution == FrontierDistribution.TRUNCATED_NORMAL && effectsConstant;
        return 3
                + terms().size()
                + controls.size()
                + effects.size()
                + (constantMean ? 1 : 0)
                + (model == FrontierModel.TIME_VARYING ? 1 : 0);
    }

    static List<String> names(List<Channel> channels) {
        return channels.stream().map(Columns::name).toList();
    }

    private static boolean repeats(DatasetState table, Channel unit) {
        double[] values = table.series().unit(0, List.of(unit)).values(unit.signal());
        return Arrays.stream(values).filter(Double::isFinite).distinct().count() < unit.count();
    }

    private void checkColumns() {
        require(!inputs.isEmpty(), "inputs", "Choose at least one input.");
        Map.of("inputs", inputs, "controls", controls, "effects", effects)
                .forEach((field, columns) -> require(
                        !columns.contains(output),
                        field,
                        Columns.quoted(output) + " is the output, so it cannot also be among the " + field + "."));
        long rows = table.series().description().rows();
        require(
                rows <= MOST_ROWS,
                "datasetId",
                "The table has " + Digits.counted(rows, "row") + ", and a frontier takes at most "
                        + Digits.plain(MOST_ROWS) + ". Average them by day or month first.");
        require(
                inputs.size() <= MOST_TERMS && unknowns() <= MOST_TERMS,
                "inputs",
                "This model has over " + MOST_TERMS + " parameters. Choose fewer columns.");
    }

    private void checkModel() {
        boolean explains = model == FrontierModel.INEFFICIENCY_EFFECTS;
        require(unit != null || !model.isPanel(), "unit", "A panel needs the column that names each row's unit.");
        require(
                period != null || model != FrontierModel.TIME_VARYING,
                "period",
                "A time-varying panel needs the column of periods.");
        require(
                !explains || !effects.isEmpty(),
                "effects",
                "Choose the columns that may explain inefficiency (effects).");
        require(
                explains || (effects.isEmpty() && effectsConstant),
                "model",
                "Only the inefficiency-effects model takes effects.");
        require(
                !explains || distribution == FrontierDistribution.TRUNCATED_NORMAL,
                "distribution",
                "The inefficiency-effects model is defined for the truncated normal alone.");
    }
}
