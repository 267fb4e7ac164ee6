package dev.poyraz.reading.mapping;

import dev.poyraz.series.Signal;
import dev.poyraz.series.Timing;
import dev.poyraz.series.Unit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What files are read against when their data set has others, or has had these before.
 *
 * @param timing of the records that are there; null if there are none
 * @param corrections those that hold for one file alone, by its number
 * @param formerNames the turbines that files were taken to be of by their names, which must not change when they are read again
 */
public record Precedent(
        Conventions conventions,
        List<Unit> units,
        List<Signal> signals,
        @Nullable Timing timing,
        long rows,
        Map<Integer, Mapping> corrections,
        Map<String, String> formerNames) {
    public static Precedent none() {
        return new Precedent(Conventions.none(), List.of(), List.of(), null, 0, Map.of(), Map.of());
    }
}
