package dev.poyraz.reading.table;

import dev.poyraz.series.Quantity;
import dev.poyraz.series.Signal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lets a column whose heading has changed continue the signal of the same meaning. */
final class SignalNames {
    private final Set<Signal> known = new HashSet<>();
    private final Map<List<?>, Signal> byMeaning = new HashMap<>();

    SignalNames(List<Signal> stored) {
        continued(stored);
    }

    /** A file's signals as they are stored. Several of one meaning, such as two cups at a height, keep their own names. */
    List<Signal> continued(List<Signal> own) {
        Map<List<?>, Long> counts =
                own.stream().collect(Collectors.groupingBy(SignalNames::meaning, Collectors.counting()));
        List<Signal> signals = own.stream()
                .map(signal -> counts.getOrDefault(meaning(signal), 0L) == 1 && !known.contains(signal)
                        ? byMeaning.computeIfAbsent(meaning(signal), any -> signal)
                        : signal)
                .toList();
        known.addAll(signals);
        return signals;
    }

    private static List<?> meaning(Signal signal) {
        return signal.quantity() == Quantity.OTHER
                ? List.of(signal.name())
                : Arrays.asList(signal.quantity(), signal.statistic(), signal.heightM());
    }
}
