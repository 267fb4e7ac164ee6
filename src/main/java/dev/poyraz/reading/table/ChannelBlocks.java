package dev.poyraz.reading.table;

import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.vocabulary.Vocabulary;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Older NRG exports head their columns CH1Avg, CH1SD and so on, and describe each channel in a block above the table. */
final class ChannelBlocks {
    private static final Pattern COLUMN = Pattern.compile("(?i)CH0*(\\d+) ?(Avg|SD|Max|Min)");

    private ChannelBlocks() {}

    /** The height and unit of a column's channel; nothing for a column of another kind. */
    static List<String> detailsOf(String name, List<Row> preamble) {
        Matcher column = COLUMN.matcher(name);
        if (!column.matches()) {
            return List.of();
        }
        return preamble.stream()
                .dropWhile(row -> !(opensBlock(row) && row.cell(1).equals(column.group(1))))
                .skip(1)
                .takeWhile(row -> !opensBlock(row))
                .filter(row ->
                        !row.isEmpty(1) && (Header.isHeights(row) || Vocabulary.names("units-line", row.cell(0))))
                .map(row ->
                        Header.isHeights(row) && DecimalMark.isNumber(row.cell(1)) ? row.cell(1) + " m" : row.cell(1))
                .toList();
    }

    private static boolean opensBlock(Row row) {
        return Vocabulary.names("channel-line", row.cell(0));
    }
}
