package dev.poyraz.schedule;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Randoms;
import dev.poyraz.reading.text.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the files in an inbox that are whole. Nothing in it is moved or deleted, so a file that changes after it was taken is
 * simply taken again.
 */
record InboxFolder(Path folder, Duration quiet) {
    private static final Pattern UNFINISHED =
            Pattern.compile("(?i)[.~].*|.*(\\.(part|partial|filepart|tmp|temp|crdownload)|~)");
    private static final Pattern TEXT = Pattern.compile("(?i).*\\.(csv|tsv|txt|dat)");
    /** Text that stops within a line has more likely stalled than ended. */
    private static final int WAITS_WITHOUT_LINE_END = 10;

    /** What has become of a file as it is now. */
    enum Fate {
        WAITING,
        /** It came with others, and one of them could not be read. */
        WAITING_ALONE,
        BEING_READ,
        TAKEN
    }

    /** A file, and since when it has looked so. */
    record Seen(String name, long bytes, long modified, Instant since, Fate fate) {
        boolean looksLike(Seen other) {
            return name.equals(other.name) && bytes == other.bytes && modified == other.modified;
        }

        Seen with(Fate next) {
            return new Seen(name, bytes, modified, since, next);
        }
    }

    /** Links are not followed. A file that is missing for a while is remembered, in case the folder is a mount that dropped. */
    List<Seen> look(List<Seen> before, Instant now) throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return before;
        }
        Map<String, Seen> known = before.stream().collect(Collectors.toMap(Seen::name, each -> each));
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                            && !UNFINISHED
                                    .matcher(file.getFileName().toString())
                                    .matches())
                    .sorted()
                    .map(file -> seen(file, now))
                    .map(fresh -> Optional.ofNullable(known.get(fresh.name))
                            .filter(fresh::looksLike)
                            .orElse(fresh))
                    .toList();
        }
    }

    private boolean isReady(Seen file, Instant now) {
        Duration unchanged = Duration.between(file.since, now);
        return (file.fate == Fate.WAITING || file.fate == Fate.WAITING_ALONE)
                && file.bytes > 0
                && unchanged.compareTo(quiet) >= 0
                && (unchanged.compareTo(quiet.multipliedBy(WAITS_WITHOUT_LINE_END)) >= 0 || endsWell(file));
    }

    /** The files to append together. */
    List<Seen> batch(List<Seen> files, Instant now) {
        List<Seen> ready = files.stream().filter(file -> isReady(file, now)).toList();
        return ready.stream()
                .filter(file -> file.fate == Fate.WAITING_ALONE)
                .findFirst()
                .map(List::of)
                .orElse(ready);
    }

    /** Empty if it changed meanwhile. */
    Optional<SourceFile> copy(Seen file, Path scratch) throws IOException {
        Path copy = scratch.resolve(Randoms.id());
        try (InputStream in = Files.newInputStream(folder.resolve(file.name), LinkOption.NOFOLLOW_LINKS)) {
            return Files.copy(in, copy) == file.bytes
                            && seen(folder.resolve(file.name), file.since).looksLike(file)
                    ? Optional.of(new SourceFile(Names.fit(file.name), copy))
                    : Optional.empty();
        }
    }

    private boolean endsWell(Seen file) {
        try (RandomAccessFile content =
                new RandomAccessFile(folder.resolve(file.name).toFile(), "r")) {
            content.seek(file.bytes - 1);
            // UTF-16 ends a line with a zero byte.
            return !TEXT.matcher(file.name).matches()
                    || Set.of(0, (int) '\n', (int) '\r').contains(content.read());
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static Seen seen(Path file, Instant now) {
        return new Seen(
                file.getFileName().toString(),
                file.toFile().length(),
                file.toFile().lastModified(),
                now,
                Fate.WAITING);
    }
}
