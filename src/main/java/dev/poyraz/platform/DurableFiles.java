package dev.poyraz.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** File operations after which a crash leaves either the whole file or none. */
public final class DurableFiles {
    private static final Logger LOG = Logger.getLogger(DurableFiles.class);

    private DurableFiles() {}

    /** What goes into a file, written without being held in memory. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(String text) {
            return out -> out.write(text.getBytes(UTF_8));
        }
    }

    public static void write(Path target, byte[] content) {
        write(target, out -> out.write(content));
    }

    public static void write(Path target, Content content) {
        try {
            Files.createDirectories(target.getParent());
            Path draft = target.resolveSibling(Randoms.id() + ".tmp");
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.writeTo(out);
                }
                move(draft, target);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Moves a finished file into place. Both paths must be in the data folder. */
    public static void move(Path finished, Path target) throws IOException {
        flush(finished);
        Files.createDirectories(target.getParent());
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Moves a folder of flushed files into place, over whatever an earlier attempt left there. */
    public static void moveFolder(Path finished, Path target) throws IOException {
        deleteTree(target);
        Files.createDirectories(target.getParent());
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes a file or folder. A failure only wastes space, so it is logged and not thrown. */
    public static void deleteTree(Path root) {
        if (Files.notExists(root)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.warnf("Could not delete %s: %s", root, e);
        }
    }

    /** Deletes the entries of a folder, if it exists, that have not changed for so long. */
    public static void deleteOlder(Path folder, Duration age) {
        long limit = Instant.now().minus(age).toEpochMilli();
        Stream.ofNullable(folder.toFile().listFiles(entry -> entry.lastModified() < limit))
                .flatMap(Arrays::stream)
                .forEach(entry -> deleteTree(entry.toPath()));
    }

    /** Of a file or a folder. What vanishes meanwhile counts as empty. */
    public static long size(Path root) {
        File[] entries = root.toFile().listFiles();
        return entries == null
                ? root.toFile().length()
                : Arrays.stream(entries)
                        .mapToLong(entry -> size(entry.toPath()))
                        .sum();
    }

    public static void flush(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }
}
