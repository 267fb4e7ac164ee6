package dev.poyraz.reading.text;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Limits;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Randoms;
import dev.poyraz.platform.Refusal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Opens gzip files, zip archives and workbooks, known by their content, into plain files in a scratch folder. */
public final class Unpacker {
    private static final String GZIP = "\u001F\u008B";
    private static final String ZIP = "PK\u0003\u0004";
    private static final String OLD_OFFICE = "\u00D0\u00CF\u0011\u00E0";
    private static final int DEEPEST = 3;

    /** Below this, any packing ratio is harmless. */
    private static final long SMALL_BYTES = 64L << 20;

    private static final Pattern LITTER =
            Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|~\\$[^/]*|thumbs\\.db|desktop\\.ini)");

    private final Path scratch;
    private final List<SourceFile> found = new ArrayList<>();
    private long allBytesLeft = Limits.UNPACKED_BYTES;
    private long fileBytesLeft;

    private Unpacker(Path scratch) {
        this.scratch = scratch;
    }

    public static List<SourceFile> unpack(SourceFile file, Path scratch) {
        Unpacker unpacker = new Unpacker(scratch);
        unpacker.fileBytesLeft = Math.max(SMALL_BYTES, Limits.PACKING_RATIO * file.size());
        unpacker.open(file, 0);
        return unpacker.found;
    }

    private void open(SourceFile file, int depth) {
        String start = file.start();
        if (start.startsWith(OLD_OFFICE) && !file.oneOfMany()) {
            throw file.refusal(
                    "is in Excel's old format, or has a password. Save it as .xlsx or CSV, without a password.");
        }
        if (!start.startsWith(GZIP) && !start.startsWith(ZIP)) {
            add(file);
            return;
        }
        if (depth == DEEPEST) {
            throw file.refusal("is packed within too many archives. Unpack it first.");
        }
        try {
            if (start.startsWith(GZIP)) {
                try (InputStream in = new GZIPInputStream(Files.newInputStream(file.path()), 1 << 16)) {
                    open(
                            new SourceFile(file.name(), copy(in, file), file.arrival(), file.oneOfMany(), null),
                            depth + 1);
                }
            } else {
                openZip(file, depth);
            }
        } catch (ZipException | EOFException damaged) {
            throw damaged(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void openZip(SourceFile file, int depth) throws IOException {
        try (ZipFile zip = zipOf(file)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory()
                            && !LITTER.matcher(entry.getName()).matches())
                    .sorted(Comparator.comparing(ZipArchiveEntry::getName))
                    .toList();
            if (entries.isEmpty() || entries.size() > Limits.FILES) {
                throw file.refusal("holds " + Digits.counted(entries.size(), "file")
                        + ", but an archive may hold from 1 to " + Digits.counted(Limits.FILES, "file") + ".");
            }
            checkRoom(
                    entries.stream()
                            .mapToLong(entry -> Math.min(entry.getSize(), Limits.UNPACKED_BYTES + 1))
                            .sum(),
                    file);
            if (zip.getEntry("xl/workbook.xml") != null) {
                WorkbookSheets.asText(file, scratch, bytes -> spend(bytes, file))
                        .forEach(this::add);
                return;
            }
            if (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") != null) {
                throw file.refusal("is an OpenDocument file. Save it as .xlsx or CSV.");
            }
            for (ZipArchiveEntry entry : entries) {
                if (!zip.canReadEntryData(entry)) {
                    throw file.refusal("has a password, or an unusual compression. Unpack it first.");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    open(
                            new SourceFile(
                                    Names.fit(entry.getName()),
                                    copy(in, file),
                                    file.arrival(),
                                    entries.size() > 1,
                                    null),
                            depth + 1);
                }
            }
        }
    }

    private static ZipFile zipOf(SourceFile file) {
        try {
            return ZipFile.builder().setPath(file.path()).get();
        } catch (IOException unreadable) {
            throw damaged(file);
        }
    }

    private static Refusal damaged(SourceFile file) {
        return file.refusal("is damaged or was cut short, and cannot be unpacked.");
    }

    /** Under a name of our own: those in an archive may point anywhere. */
    private Path copy(InputStream in, SourceFile container) throws IOException {
        Path target = scratch.resolve(Randoms.id());
        byte[] buffer = new byte[1 << 16];
        try (OutputStream out = Files.newOutputStream(target)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                spend(read, container);
                out.write(buffer, 0, read);
            }
        }
        return target;
    }

    private void spend(long bytes, SourceFile container) {
        checkRoom(bytes, container);
        allBytesLeft -= bytes;
        fileBytesLeft -= bytes;
    }

    private void checkRoom(long bytes, SourceFile container) {
        if (bytes > fileBytesLeft) {
            throw container.refusal("unpacks to over " + Limits.PACKING_RATIO
                    + " times its size, which no real table does. If it is one, upload it unpacked.");
        }
        if (bytes > allBytesLeft) {
            throw container.refusal(
                    "is over " + (Limits.UNPACKED_BYTES >> 30) + " GB unpacked. Split it, and append the parts.");
        }
    }

    private void add(SourceFile file) {
        if (found.size() == Limits.FILES) {
            throw Refusal.invalid("An archive may hold up to " + Digits.counted(Limits.FILES, "file")
                    + ", counting those in further archives. Split it, and append the parts.");
        }
        found.add(file);
    }
}
