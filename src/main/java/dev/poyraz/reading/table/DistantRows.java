package dev.poyraz.reading.table;

import dev.poyraz.platform.Digits;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Precedent;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.series.Timing;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds out the few rows that lie far from all others in time, as a mistyped year or a logger's reset clock puts them. */
final class DistantRows {
    private static final long FAR_DAYS = 300;
    private static final long FAR_STEPS = 60;
    private static final int MOST_DAYS = 2;
    private static final double MOST_SHARE = 0.2;

    private final ReadRequest request;
    private final Set<Long> distant = new HashSet<>();

    /** Days that lie near each other. */
    private static final class Cluster {
        private final List<Long> days = new ArrayList<>();
        private long rows;
        private boolean stored;
    }

    DistantRows(List<FileRecords> files, long stepSeconds, ReadRequest request) {
        this.request = request;
        List<Cluster> clusters =
                clusters(files, Math.max(FAR_DAYS, FAR_STEPS * stepSeconds / Timing.DAY_SECONDS), request.precedent());
        long tomorrow = LocalDate.now(ZoneOffset.UTC).toEpochDay() + 1;
        boolean anyPast = clusters.get(0).days.get(0) <= tomorrow;
        Predicate<Cluster> brief = cluster -> !cluster.stored && cluster.days.size() <= MOST_DAYS;
        boolean few = (double) rows(clusters.stream().filter(brief)) <= MOST_SHARE * (double) rows(clusters.stream());
        clusters.stream()
                .filter(cluster ->
                        (few && brief.test(cluster)) || (anyPast && !cluster.stored && cluster.days.get(0) > tomorrow))
                .forEach(cluster -> distant.addAll(cluster.days));
    }

    /** A file that has no other rows may well be a feed that starts again, so that is a question. */
    void holdOut(FileRecords records) {
        SourceFile file = records.file.file;
        Set<Long> own =
                records.days.keySet().stream().filter(distant::contains).collect(Collectors.toCollection(TreeSet::new));
        if (own.isEmpty() || Boolean.TRUE.equals(request.mapping(file).keepDistantRows())) {
            return;
        }
        String dates = Digits.listed(
                own.stream().map(day -> LocalDate.ofEpochDay(day).toString()).toList(), 3);
        if (own.size() == records.days.size()) {
            throw Question.ask(
                    file.quoted() + " is of " + dates
                            + ", far from all other records. If its dates are wrong, replace or remove it.",
                    List.of(new Question.Answer(
                            "The dates are right", Mapping.of(mapping -> mapping.keepDistantRows = true))));
        }
        request.log()
                .warn("Held out, as far from all other times: " + Digits.counted(records.holdOut(own), "row") + " of "
                        + file.quoted() + ", dated " + dates + ". If that date is right, say so in the mapping.");
    }

    private static List<Cluster> clusters(List<FileRecords> files, long farDays, Precedent precedent) {
        NavigableMap<Long, Long> rowsByDay = new TreeMap<>();
        files.forEach(records -> records.days.forEach((day, own) -> rowsByDay.merge(day, own.rows, Long::sum)));
        Timing stored = precedent.timing();
        long firstStored =
                stored == null ? Long.MAX_VALUE : Math.floorDiv(stored.first().getEpochSecond(), Timing.DAY_SECONDS);
        long lastStored =
                stored == null ? Long.MIN_VALUE : Math.floorDiv(stored.last().getEpochSecond(), Timing.DAY_SECONDS);
        if (stored != null) {
            rowsByDay.merge(firstStored, precedent.rows(), Long::sum);
            rowsByDay.putIfAbsent(lastStored, 0L);
        }
        List<Cluster> clusters = new ArrayList<>();
        rowsByDay.forEach((day, rows) -> {
            Long before = rowsByDay.lowerKey(day);
            if (before == null || (day - before > farDays && (day <= firstStored || day > lastStored))) {
                clusters.add(new Cluster());
            }
            Cluster cluster = clusters.get(clusters.size() - 1);
            cluster.days.add(day);
            cluster.rows += rows;
            cluster.stored |= day == firstStored;
        });
        return clusters;
    }

    private static long rows(Stream<Cluster> clusters) {
        return clusters.mapToLong(cluster -> cluster.rows).sum();
    }
}
