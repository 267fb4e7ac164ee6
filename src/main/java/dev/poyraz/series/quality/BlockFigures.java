package dev.poyraz.series.quality;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.poyraz.series.QualityRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The figures of all units in one {@link CalendarBlock}. Those of a series are their sum. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
final class BlockFigures {
    final List<ChannelSums> channels = new ArrayList<>();
    final Map<String, Presence> units = new HashMap<>();
    final Map<QualityRule, Long> flaggedRecords = new EnumMap<>(QualityRule.class);
    final GapCount gaps = new GapCount();
    long rows;
    long checksum;

    /** A unit's first and last time, and its usable records in each month. */
    @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"first", "last", "usable"})
    static final class Presence {
        long first;
        long last;
        int[] usable = new int[0];
    }

    /** Adds some rows of a unit, which follow any that it has here already. */
    void add(FlaggedSlice slice, int from, int to, CalendarBlock block, long stepSeconds) {
        long[] times = slice.times;
        long[] monthEnds = block.monthEnds();
        Presence presence = units.computeIfAbsent(slice.unit, any -> {
            Presence fresh = new Presence();
            fresh.first = times[from];
            fresh.last = times[from];
            fresh.usable = new int[monthEnds.length];
            return fresh;
        });
        int month = 0;
        for (int row = from; row < to; row++) {
            gaps.step(times[row] - presence.last, stepSeconds);
            presence.last = times[row];
            while (times[row] >= monthEnds[month]) {
                month++;
            }
            presence.usable[month] += slice.usable.get(row) ? 1 : 0;
        }
        rows += to - from;
        slice.byRule.forEach((rule, flagged) -> flaggedRecords.merge(rule, count(flagged, from, to), Long::sum));
        for (int column = 0; column < slice.columns.size(); column++) {
            if (column == channels.size()) {
                channels.add(new ChannelSums());
            }
            FlaggedSlice.Column each = slice.columns.get(column);
            ChannelSums sums = channels.get(column);
            sums.add(each.signal, each.values, from, to);
            sums.fills += count(each.fills, from, to);
            sums.outOfRange += count(each.flags.outOfRange(), from, to);
            sums.stuck += count(each.flags.stuck(), from, to);
            checksum += slice.checksum(each, from, to);
        }
    }

    private static long count(BitSet flagged, int from, int to) {
        return flagged.isEmpty() ? 0 : flagged.get(from, to).cardinality();
    }
}
