package dev.poyraz.analysis.frontier;

import static dev.poyraz.report.Cell.known;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.report.Table;
import dev.poyraz.science.frontier.Dea;
import dev.poyraz.science.frontier.Efficiency;
import dev.poyraz.science.frontier.FrontierFit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each row's and each unit's efficiency, by the frontier and by DEA. */
final class Scores {
    /** DEA solves four linear programmes for each row, over all rows. */
    static final int MOST_DEA_ROWS = 2000;

    private Scores() {}

    static List<FrontierResult.RowScore> ofRows(
            FrontierStudy study, FrontierRows rows, FrontierFit fit, DoubleConsumer progress) {
        List<Efficiency> efficiencies = fit.efficiencies();
        List<String> units = rows.texts(study.unit());
        List<String> periods = rows.texts(study.period());
        List<FrontierResult.DeaScores> dea =
                rows.places.length > MOST_DEA_ROWS ? List.of() : dea(study, rows, progress);
        return IntStream.range(0, rows.places.length)
                .mapToObj(row -> {
                    Efficiency score = efficiencies.isEmpty() ? Efficiency.NONE : efficiencies.get(row);
                    return new FrontierResult.RowScore(
                            rows.places[row] + 1,
                            units.get(row),
                            periods.get(row),
                            known(score.mean()),
                            known(score.low()),
                            known(score.high()),
                            dea.isEmpty() ? null : dea.get(row));
                })
                .toList();
    }

    static List<FrontierResult.UnitScore> ofUnits(FrontierStudy study, List<FrontierResult.RowScore> rows) {
        if (study.unit() == null) {
            return List.of();
        }
        return rows.stream()
                .collect(Collectors.groupingBy(FrontierResult.RowScore::unit, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> summary(own.get(0).unit(), own, study.model().isPanel()))
                .sorted(Comparator.comparingDouble(unit -> requireNonNullElse(unit.efficiency(), 1.0)))
                .toList();
    }

    static FrontierResult.UnitScore summary(String name, List<FrontierResult.RowScore> rows, boolean oneInefficiency) {
        boolean hasInterval = oneInefficiency || rows.size() == 1;
        return new FrontierResult.UnitScore(
                name,
                rows.size(),
                mean(rows, FrontierResult.RowScore::efficiency),
                hasInterval ? mean(rows, FrontierResult.RowScore::low) : null,
                hasInterval ? mean(rows, FrontierResult.RowScore::high) : null,
                mean(rows, row -> row.dea() == null ? null : row.dea().share()));
    }

    static <T> @Nullable Double mean(List<T> items, Table.Measure<T> measure) {
        return known(items.stream()
                .mapToDouble(item -> requireNonNullElse(measure.of(item), Double.NaN))
                .average()
                .orElseThrow());
    }

    private static List<FrontierResult.DeaScores> dea(FrontierStudy study, FrontierRows rows, DoubleConsumer progress) {
        List<double[]> inputs = study.inputs().stream().map(rows::values).toList();
        List<double[]> output = List.of(rows.values(study.output()));
        List<Dea> kinds = List.of(Dea.INPUT_CRS, Dea.INPUT_VRS, Dea.OUTPUT_CRS, Dea.OUTPUT_VRS);
        double[][] scores = IntStream.range(0, kinds.size())
                .mapToObj(kind ->
                        kinds.get(kind).scores(inputs, output, share -> progress.accept((kind + share) / kinds.size())))
                .toArray(double[][]::new);
        return IntStream.range(0, rows.places.length)
                .mapToObj(row ->
                        new FrontierResult.DeaScores(scores[0][row], scores[1][row], scores[2][row], scores[3][row]))
                .toList();
    }
}
