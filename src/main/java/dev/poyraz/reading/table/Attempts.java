package dev.poyraz.reading.table;

import dev.poyraz.reading.mapping.Hold;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.science.Checkpoint;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes files through the steps of a reading so that one that fails does not stop the others. */
final class Attempts {
    private final List<SourceFile> sources;
    private final ReadRequest request;

    /** Of what archives and workbooks hold. */
    private final Map<SourceFile, Hold> passedOver = new LinkedHashMap<>();

    /** The reading must start again, so that nothing is left in it of a file that was set aside. */
    static final class SetAside extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private SetAside() {
            super(null, null, false, false);
        }
    }

    Attempts(List<SourceFile> sources, ReadRequest request) {
        this.sources = sources;
        this.request = request;
    }

    /** Throws what stopped them, if there is none. */
    List<SourceFile> remaining() {
        List<SourceFile> left = sources.stream()
                .filter(file ->
                        !passedOver.containsKey(file) && !request.holds().containsKey(file.number()))
                .toList();
        Set<Integer> numbers = left.stream().map(SourceFile::number).collect(Collectors.toSet());
        passedOver.forEach((file, hold) -> {
            if (!numbers.contains(file.number())) {
                request.holds().putIfAbsent(file.number(), hold);
            }
        });
        if (left.isEmpty()) {
            throw Hold.foremost(request.holds().values()).orElseThrow().raised();
        }
        return left;
    }

    void each(List<TableFile> files, Consumer<TableFile> step) {
        each(files, file -> file.file, step);
    }

    void eachRead(List<FileRecords> files, Consumer<FileRecords> step) {
        each(files, records -> records.file.file, step);
    }

    /** A file that raises a question is tried once more after the others, which may have settled it. */
    <T> void each(List<T> items, Function<T, SourceFile> fileOf, Consumer<T> step) {
        Function<T, Optional<Hold>> attempt = item -> {
            Checkpoint.pass();
            return Hold.of(() -> request.log().about(fileOf.apply(item), () -> step.accept(item)));
        };
        Map<T, Hold> stopped = new LinkedHashMap<>();
        items.forEach(item -> attempt.apply(item).ifPresent(hold -> stopped.put(item, hold)));
        if (stopped.size() < items.size()) {
            stopped.entrySet()
                    .removeIf(each -> each.getValue().question() != null
                            && attempt.apply(each.getKey()).isEmpty());
        }
        stopped.forEach((item, hold) -> {
            SourceFile file = fileOf.apply(item);
            if (file.oneOfMany() && hold.question() == null) {
                passedOver.put(file, hold);
            } else {
                request.holds().putIfAbsent(file.number(), hold);
            }
        });
        if (!stopped.isEmpty()) {
            throw new SetAside();
        }
    }

    void warnOfPassedOver() {
        passedOver.forEach((file, hold) -> {
            if (!request.holds().containsKey(file.number())) {
                request.log().about(file, () -> request.log().warn("Passed over: " + hold.problem()));
            }
        });
    }
}
