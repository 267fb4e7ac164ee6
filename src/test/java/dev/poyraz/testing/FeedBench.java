package dev.poyraz.testing;

import dev.poyraz.dataset.feed.DerivedFiles;
import dev.poyraz.dataset.feed.Fate;
import dev.poyraz.dataset.feed.Feed;
import dev.poyraz.reading.mapping.Hold;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.table.FileSummary;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.quality.Quality;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Feeds a series of tables without the application round it. Each change goes through the stored ledger. */
public final class FeedBench {
    private final Workbench bench;
    private final Vocabulary vocabulary;
    private final DerivedFiles derived;
    private final Map<Integer, FileSummary> summaries = new HashMap<>();
    private Feed.Result last;
    private int changes;

    public FeedBench(Path folder, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        bench = new Workbench(folder);
        derived = DerivedFiles.of(folder);
    }

    /** The file's number is that of the change. Returns what holds it, or null. */
    public Hold append(String content) {
        Feed feed = next();
        SourceFile file = new SourceFile(
                "day.csv",
                bench.file("day.csv", content).path(),
                new SourceFile.Arrival(changes, changes),
                false,
                null);
        Fate fate = feed.read(
                        List.of(file),
                        new ReadRequest(Mapping.NONE, false, bench.folder(), feed.precedent(Map.of(), Map.of())))
                .get(changes);
        summaries.put(changes, fate.facts().summary());
        last = feed.finish().orElse(null);
        return fate.hold();
    }

    public void remove(int number) {
        Feed feed = next();
        feed.drop(Map.of(number, summaries.get(number)));
        last = feed.finish().orElseThrow();
    }

    public SeriesDescription description() {
        return last.description();
    }

    public Quality quality() {
        return last.quality();
    }

    private Feed next() {
        Feed feed = new Feed(derived, ++changes, vocabulary, Mapping.NONE);
        if (last != null) {
            feed.resume(
                    last.segments(),
                    last.description(),
                    derived.ledger(derived.keep(last.ledger(), changes)),
                    Mapping.NONE);
        }
        return feed;
    }
}
