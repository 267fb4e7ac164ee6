package dev.poyraz.dataset.feed;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Randoms;
import dev.poyraz.series.Signal;
import dev.poyraz.series.TimeSpan;
import dev.poyraz.series.Unit;
import dev.poyraz.series.store.FileNumbers;
import dev.poyraz.series.store.Segment;
import dev.poyraz.series.store.SegmentScan;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Merges small segments, so that a series has few however many files it has. It changes no version: the merged segment is laid
 * beside the others, and the next version takes it in their place.
 */
public record Compaction(DerivedFiles derived) {
    /** So many segments of a size become one of the next, so each record is rewritten only a few times. */
    private static final int AT_ONCE = 8;

    private static final long SMALLEST_VALUES = 50_000;

    /** From here on, a segment is left alone. Memory holds one unit of all that are merged. */
    private static final long LARGE_VALUES = 25_000_000;

    private static final long MOST_VALUES_OF_A_UNIT = 16_000_000;
    private static final int MOST_SEGMENTS = 64;

    /** A segment that can stand for those of these names. */
    public record Merged(List<String> replaced, TimeSpan span, int files, long values) {}

    /** The segments, with each merged one that was made for them in place of its parts. */
    public List<SegmentRef> adopted(List<SegmentRef> segments, int lastVersion) {
        Map<String, SegmentRef> byName = new LinkedHashMap<>();
        segments.forEach(segment -> byName.put(segment.name(), segment));
        offered(segments, lastVersion).forEach((name, merged) -> {
            if (byName.keySet().containsAll(merged.replaced)) {
                FileNumbers files = merged.replaced.stream()
                        .map(part -> requireNonNull(byName.remove(part)).files())
                        .reduce(FileNumbers.NONE, FileNumbers::plus);
                byName.put(name, new SegmentRef(name, files, merged.files, merged.span, merged.values));
            }
        });
        return List.copyOf(byName.values());
    }

    /** The merged segments, by name, all of whose parts are among these. */
    public Map<String, Merged> offered(List<SegmentRef> segments, int lastVersion) {
        Set<String> listed = segments.stream().map(SegmentRef::name).collect(Collectors.toSet());
        Map<String, Merged> offered = new LinkedHashMap<>();
        derived.names(lastVersion).stream()
                .filter(name -> !listed.contains(name) && !derived.isUnused(name))
                .forEach(name -> derived.legend(name)
                        .map(DerivedFiles.Legend::merged)
                        .filter(merged -> listed.containsAll(merged.replaced))
                        .ifPresent(merged -> offered.put(name, merged)));
        return offered;
    }

    /** Merges one group, if any is due, and returns whether it did. Only segments that a version lists are merged. */
    public boolean step(List<SegmentRef> listed, int version, Path scratch) {
        List<SegmentRef> free =
                adopted(listed, version).stream().filter(listed::contains).toList();
        Optional<List<SegmentRef>> due = Stream.concat(
                        free.stream()
                                .filter(segment -> segment.liveValues() < LARGE_VALUES)
                                .collect(
                                        Collectors.groupingBy(Compaction::sizeClass, TreeMap::new, Collectors.toList()))
                                .values()
                                .stream()
                                .filter(alike -> alike.size() >= AT_ONCE)
                                .map(alike ->
                                        alike.stream().limit(MOST_SEGMENTS).toList()),
                        free.stream()
                                .filter(segment -> 2 * segment.files().size() < segment.filesWritten())
                                .map(List::of))
                .filter(this::fitsInMemory)
                .findFirst();
        due.ifPresent(group -> merge(group, version, scratch));
        return due.isPresent();
    }

    private static int sizeClass(SegmentRef segment) {
        return (int) Math.max(0, Math.log((double) segment.liveValues() / SMALLEST_VALUES) / Math.log(AT_ONCE));
    }

    private boolean fitsInMemory(List<SegmentRef> group) {
        long units = group.stream()
                .flatMap(segment -> derived.open(segment).units().stream())
                .distinct()
                .count();
        return group.stream().mapToLong(SegmentRef::liveValues).sum() / units <= MOST_VALUES_OF_A_UNIT;
    }

    private void merge(List<SegmentRef> group, int version, Path scratch) {
        List<Segment> parts = group.stream().map(derived::open).toList();
        List<String> units = parts.stream()
                .flatMap(part -> part.units().stream())
                .distinct()
                .sorted(Unit.NAME_ORDER)
                .toList();
        List<Signal> signals = parts.stream()
                .flatMap(part -> part.signals().stream())
                .distinct()
                .toList();
        long records = new SegmentScan(
                        parts,
                        units.stream().map(Unit::named).toList(),
                        signals,
                        SegmentScan.EARLIEST,
                        SegmentScan.LATEST)
                .copyTo(scratch);
        derived.keep(
                new Segment(scratch, units, signals, null),
                DerivedFiles.name(version, Randoms.id()),
                new Merged(
                        group.stream().map(SegmentRef::name).toList(),
                        group.stream()
                                .map(SegmentRef::span)
                                .reduce(TimeSpan::joined)
                                .orElseThrow(),
                        group.stream()
                                .mapToInt(segment -> segment.files().size())
                                .sum(),
                        records * signals.size()));
    }
}
