package dev.poyraz.series.store;

import dev.poyraz.series.Signal;
import dev.poyraz.series.Unit;
import dev.poyraz.series.UnitSeries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** Takes records in any order and any number, and writes one Parquet row for each unit and time, in that order. */
public final class SeriesWriter implements AutoCloseable {
    private static final int USUAL_VALUES_AT_ONCE = 2_000_000;

    private final Path folder;
    private final int valuesAtOnce;
    private final Staging staging;
    private final List<Part> parts = new ArrayList<>();

    /** Works in a scratch folder, and leaves the series in a folder within it. */
    public SeriesWriter(Path scratch) {
        this(scratch, USUAL_VALUES_AT_ONCE);
    }

    SeriesWriter(Path scratch, int valuesAtOnce) {
        this.valuesAtOnce = valuesAtOnce;
        try {
            folder = Files.createDirectory(scratch.resolve("series"));
            staging = new Staging(scratch, 3 * valuesAtOnce);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path folder() {
        return folder;
    }

    /** A new part with so many columns. Where records overlap, later parts win. */
    public Part part(int upload, int width) {
        Part part = new Part(staging, upload, width);
        parts.add(part);
        return part;
    }

    /** Of all parts, in the order of the stored columns. */
    public List<Signal> signals() {
        return parts.stream().flatMap(part -> part.signals.stream()).distinct().toList();
    }

    /**
     * Writes the series.
     *
     * @param finalNumbers gives the place in {@code units} of each number that records were added under
     * @param observer sees every slice before it is written
     */
    public Overlaps finish(List<Unit> units, IntUnaryOperator finalNumbers, Consumer<UnitSeries> observer) {
        Map<Integer, List<UnitMerge.Source>> byUnit = new TreeMap<>();
        for (Part part : parts) {
            part.blocksByUnit.forEach((unit, blocks) -> blocks.forEach(
                    block -> byUnit.computeIfAbsent(finalNumbers.applyAsInt(unit), any -> new ArrayList<>())
                            .add(new UnitMerge.Source(part, block))));
        }
        List<Signal> signals = signals();
        int sliceRows = Math.max(1, valuesAtOnce / signals.size());
        Overlaps overlaps = new Overlaps();
        // Each file costs a start of DuckDB, so they are made larger than the slices.
        try (ParquetParts files = new ParquetParts(folder, signals, 2 * valuesAtOnce)) {
            byUnit.forEach((number, sources) -> {
                UnitMerge merge = new UnitMerge(number, units.get(number), sources, signals, overlaps);
                for (int from = 0; from < merge.size(); from += sliceRows) {
                    UnitSeries slice = merge.slice(from, Math.min(merge.size(), from + sliceRows));
                    observer.accept(slice);
                    files.add(slice);
                }
            });
            files.finish();
        }
        return overlaps;
    }

    @Override
    public void close() {
        try {
            staging.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
