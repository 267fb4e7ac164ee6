package dev.poyraz.reading.pair;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.text.Sheet;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.science.pair.GainTable;
import dev.poyraz.science.wind.Bearings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table of angles and gains. It is short and every row counts, so a doubtful one stops the reading. */
public final class GainFile {
    private static final int MOST_ROWS = 10_000;
    private static final double WIDEST_GAP_DEG = 120;
    /** No pair makes twice as much from one side, or under half as much from all. */
    private static final double MOST_GAIN = 2;

    private static final double LEAST_TOP_GAIN = 0.6;
    private static final double MOST_MEAN_GAIN = 1.2;
    /** A wake is about this wide. */
    private static final double FINE_GAP_DEG = 45;

    private static final double SAME_GAIN = 0.05;

    private final SourceFile file;
    private final ReadingLog log;
    private final List<Row> data;
    private final List<String> headings;
    private final DecimalMark mark;
    private final int width;

    private GainFile(SourceFile file, ReadRequest request) {
        this.file = file;
        log = request.log();
        Sheet sheet = request.sheet(file);
        List<Row> rows = sheet.head(MOST_ROWS + 1);
        if (rows.size() > MOST_ROWS) {
            throw file.refusal("has over " + Digits.counted(MOST_ROWS, "row") + ", too many for a gain table.");
        }
        List<Row> lines = rows.stream().filter(row -> !row.isComment()).toList();
        int first = IntStream.range(0, lines.size())
                .filter(line -> numbersIn(lines.get(line)) >= 2)
                .findFirst()
                .orElseThrow(
                        () -> file.refusal("has no rows with one angle and a gain. For a sector, give its centre."));
        // A row with a slip in it is no heading.
        while (first > 0 && numbersIn(lines.get(first - 1)) > 0) {
            first--;
        }
        data = lines.subList(first, lines.size());
        width = data.stream()
                .filter(row -> numbersIn(row) >= 2)
                .findFirst()
                .orElseThrow()
                .width();
        headings = rows.stream()
                .filter(row -> row.line() < data.get(0).line() && row.width() == width && !row.isComment())
                .findFirst()
                .map(Row::cells)
                .orElse(List.of());
        mark = request.decimalMark(sheet, data.get(0).line());
    }

    public static GainTable read(SourceFile file, ReadRequest request) {
        return new GainFile(file, request).read();
    }

    private GainTable read() {
        boolean two = width == 2;
        int angle = column("gain-angle", -1).orElseGet(() -> two ? (span(1) > span(0) ? 1 : 0) : -1);
        int gain = two ? 1 - angle : column("gain-value", angle).orElse(-1);
        if (angle < 0 || gain < 0) {
            throw file.refusal("has " + width + " columns. Keep two, or head one \"angle\" and one \"gain\".");
        }
        if (headings.stream().anyMatch(heading -> Vocabulary.names("gain-bound", heading))) {
            throw file.refusal("gives sectors by their bounds. Give each sector's centre as its angle.");
        }
        if (data.size() > 2 && span(angle) <= 2 * Math.PI + 0.01) {
            throw file.refusal("has angles that span only " + Digits.plain(span(angle))
                    + ". Give them in degrees, round the whole circle.");
        }
        double scale = scale(data.stream().mapToDouble(row -> number(row, gain)).summaryStatistics());
        Map<Double, DoubleSummaryStatistics> byAngle = data.stream()
                .collect(Collectors.groupingBy(
                        row -> Bearings.turned(0, number(row, angle)),
                        TreeMap::new,
                        Collectors.summarizingDouble(row -> scale * number(row, gain))));
        GainTable table = new GainTable(byAngle.entrySet().stream()
                .map(entry -> point(entry.getKey(), entry.getValue()))
                .toList());
        requireWholeCircle(table.points());
        if (table.meanOver(60, 60) + table.meanOver(240, 60)
                > table.meanOver(-30, 60) + table.meanOver(150, 60) + SAME_GAIN) {
            log.warn(
                    "The gain is lower near 0° and 180° than near 90° and 270°. Here 0° means rotors side by side in the wind. If your 0° is along the line that joins them, add 90° to each angle, or every bearing will be a quarter turn wrong.");
        }
        if (table.meanOver(0, 360) > MOST_MEAN_GAIN) {
            log.warn(
                    "The gain averages " + Digits.fixed(table.meanOver(0, 360), 2)
                            + " round the circle, far more than pairs are known to reach. Check that it is a ratio to a lone turbine's power.");
        }
        return table;
    }

    private double scale(DoubleSummaryStatistics gains) {
        double scale = gains.getMax() >= 100 * LEAST_TOP_GAIN ? 0.01 : 1;
        if (gains.getMin() < 0 || scale * gains.getMax() < LEAST_TOP_GAIN || scale * gains.getMax() > MOST_GAIN) {
            throw file.refusal("has gains from " + Digits.plain(gains.getMin()) + " to " + Digits.plain(gains.getMax())
                    + ". Give each as a multiple of a lone turbine's power: 1.08 for 8% more, 0.5 for half.");
        }
        if (scale < 1) {
            log.warn("The gains reach " + Digits.plain(gains.getMax())
                    + ", so they are taken as percentages of a lone turbine's power.");
        }
        return scale;
    }

    private GainTable.GainPoint point(double angleDeg, DoubleSummaryStatistics gains) {
        String both = "gives both " + Digits.plain(gains.getMin()) + " and " + Digits.plain(gains.getMax()) + " at "
                + Digits.plain(angleDeg) + "°.";
        if (gains.getMax() - gains.getMin() > SAME_GAIN) {
            throw file.refusal(both + " Keep one.");
        }
        if (gains.getMax() > gains.getMin()) {
            log.warn("The table " + both + " Their mean is used.");
        }
        return new GainTable.GainPoint(angleDeg, gains.getAverage());
    }

    private void requireWholeCircle(List<GainTable.GainPoint> points) {
        if (points.stream().allMatch(point -> point.gain() == points.get(0).gain())) {
            return;
        }
        double[] gaps = IntStream.range(0, points.size())
                .mapToDouble(place -> Bearings.turned(
                        points.get((place + 1) % points.size()).angleDeg(),
                        -points.get(place).angleDeg()))
                .toArray();
        int widest = IntStream.range(0, gaps.length)
                .boxed()
                .max(Comparator.comparingDouble(place -> gaps[place]))
                .orElseThrow();
        double usual = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
        double from = points.get(widest).angleDeg();
        if (gaps[widest] > Math.min(WIDEST_GAP_DEG, Math.max(FINE_GAP_DEG, 2.5 * usual))) {
            throw file.refusal("has no gain between " + Digits.plain(from) + "° and "
                    + Digits.plain(Bearings.turned(from, gaps[widest]))
                    + "°. Cover the whole circle; if the pair is symmetrical, add the mirrored rows.");
        }
        if (gaps[widest] > FINE_GAP_DEG) {
            log.warn("The angles lie up to " + Digits.plain(gaps[widest])
                    + "° apart, so a wake between two of them would be missed.");
        }
    }

    private static long numbersIn(Row row) {
        return row.cells().stream()
                .map(GainFile::bare)
                .filter(DecimalMark::isNumber)
                .count();
    }

    private static String bare(String cell) {
        return cell.replaceFirst("\\s*[°%]$", "");
    }

    private Optional<Integer> column(String words, int taken) {
        List<Integer> found = IntStream.range(0, headings.size())
                .filter(column -> column != taken && Vocabulary.names(words, headings.get(column)))
                .boxed()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private double span(int column) {
        DoubleSummaryStatistics values =
                data.stream().mapToDouble(row -> number(row, column)).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private double number(Row row, int column) {
        double value = mark.parse(bare(row.cell(column)));
        if (row.width() > width) {
            throw file.refusal("has more cells on line " + row.line()
                    + " than above. If its numbers have decimal commas, separate the columns with semicolons.");
        }
        if (Double.isNaN(value)) {
            throw file.refusal(
                    "has " + Names.quoted(row.cell(column)) + " on line " + row.line() + ", where a number belongs.");
        }
        return value;
    }
}
