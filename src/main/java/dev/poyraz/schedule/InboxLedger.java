package dev.poyraz.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.platform.StoredJson;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an inbox's folder. It is written at every delivery, so a file that was taken costs only eight bytes.
 *
 * @param waiting what has not been taken as it is now
 * @param trouble what keeps the whole folder from being emptied
 */
record InboxLedger(
        List<Entry> waiting, Taken taken, @Nullable Trouble trouble) {
    static final InboxLedger EMPTY = new InboxLedger(List.of(), Taken.of(LongStream.empty()), null);

    /**
     * Something in the folder, and since when it has looked so.
     *
     * @param name an {@link InboxNames#key}
     * @param told why it cannot be taken, once users have been told so
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Entry(
            String name,
            long bytes,
            long modified,
            Instant since,
            @Nullable InboxObstacle told) {
        /** Changes whenever the file does. */
        long fingerprint() {
            UUID digest = UUID.nameUUIDFromBytes((name + "/" + bytes + "/" + modified).getBytes(UTF_8));
            return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
        }

        Entry toldOf(InboxObstacle obstacle) {
            return new Entry(name, bytes, modified, since, obstacle);
        }
    }

    /** A fault of the whole inbox, since when it has lasted, and whether users have been told. */
    record Trouble(String text, Instant since, boolean told) {}

    /** The fingerprints of the files that were taken. */
    static final class Taken {
        private final long[] sorted;

        private Taken(long[] sorted) {
            this.sorted = sorted;
        }

        static Taken of(LongStream fingerprints) {
            return new Taken(fingerprints.sorted().toArray());
        }

        boolean has(long fingerprint) {
            return Arrays.binarySearch(sorted, fingerprint) >= 0;
        }

        Taken and(LongStream more) {
            return of(LongStream.concat(Arrays.stream(sorted), more.filter(each -> !has(each))));
        }

        private static Taken unpacked(String text) {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text));
            long[] sorted = new long[bytes.remaining() / Long.BYTES];
            bytes.asLongBuffer().get(sorted);
            return new Taken(sorted);
        }

        private String packed() {
            ByteBuffer bytes = ByteBuffer.allocate(sorted.length * Long.BYTES);
            bytes.asLongBuffer().put(sorted);
            return Base64.getEncoder().encodeToString(bytes.array());
        }
    }

    private record Packed(
            List<Entry> waiting, String taken, @Nullable Trouble trouble) {}

    /** The first format is a list of these. */
    private record Listed(String name, long bytes, long modified, Instant since, String fate) {
        Entry entry() {
            return new Entry(name, bytes, modified, since, null);
        }

        boolean waits() {
            return fate.startsWith("WAITING");
        }
    }

    static InboxLedger read(String json) {
        if (StoredJson.read(json, JsonNode.class).isArray()) {
            List<Listed> files = List.of(StoredJson.read(json, Listed[].class));
            return new InboxLedger(
                    files.stream().filter(Listed::waits).map(Listed::entry).toList(),
                    Taken.of(files.stream()
                            .filter(file -> !file.waits())
                            .mapToLong(file -> file.entry().fingerprint())),
                    null);
        }
        Packed packed = StoredJson.read(json, Packed.class);
        return new InboxLedger(packed.waiting, Taken.unpacked(packed.taken), packed.trouble);
    }

    String json() {
        return StoredJson.write(new Packed(waiting, taken.packed(), trouble));
    }

    InboxLedger with(@Nullable Trouble other) {
        return new InboxLedger(waiting, taken, other);
    }
}
