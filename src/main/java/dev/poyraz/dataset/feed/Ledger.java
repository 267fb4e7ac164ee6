package dev.poyraz.dataset.feed;

import dev.poyraz.reading.mapping.Conventions;
import dev.poyraz.reading.text.Remarks;
import dev.poyraz.series.Signal;
import dev.poyraz.series.quality.SeriesProfile;
import dev.poyraz.series.store.FileNumbers;
import java.util.List;
import java.util.Map;

/**
 * All that the next change of a series needs to know of the files that are in it, so that it reads none of them again.
 *
 * @param signals in the order of the series' channels
 * @param rowsByStep how many records the files have at each step, in seconds
 * @param measured the files that are not a weather model's
 */
public record Ledger(
        Conventions conventions,
        Remarks remarks,
        List<HeldSignal> signals,
        Map<Long, Long> rowsByStep,
        FileNumbers measured,
        SeriesProfile profile) {
    /** A signal and the files that have it. */
    public record HeldSignal(Signal signal, FileNumbers files) {}
}
