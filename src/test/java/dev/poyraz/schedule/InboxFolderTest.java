package dev.poyraz.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxFolderTest {
    @TempDir
    Path folder;

    private List<InboxFolder.Seen> seen = List.of();

    @Test
    void aFileIsTakenOnceItHasStoppedChangingAndAgainIfItChangesLater() throws IOException {
        Path file = Files.writeString(folder.resolve("june.csv"), "a\n");
        assertThat(taken(0)).isEmpty();
        Files.writeString(file, "a\nb\n");

        assertThat(taken(60)).isEmpty();
        assertThat(taken(120)).containsExactly("june.csv");
        assertThat(taken(180)).isEmpty();
        Files.writeString(file, "a\nb\nc\n");
        assertThat(taken(240)).isEmpty();
        assertThat(taken(300)).containsExactly("june.csv");
    }

    @Test
    void draftsAndLinksAreNeverTakenAndAHalfLineOnlyAfterLong(@TempDir Path elsewhere) throws IOException {
        Files.writeString(folder.resolve("june.csv.part"), "a\n");
        Files.writeString(folder.resolve(".june.csv"), "a\n");
        Files.createSymbolicLink(
                folder.resolve("link.csv"), Files.writeString(elsewhere.resolve("private.csv"), "a\n"));
        Files.writeString(folder.resolve("stalled.csv"), "a\n12");
        taken(0);

        assertThat(taken(599)).isEmpty();
        assertThat(taken(600)).containsExactly("stalled.csv");
    }

    private List<String> taken(int second) throws IOException {
        InboxFolder inbox = new InboxFolder(folder, Duration.ofSeconds(60));
        Instant now = Instant.ofEpochSecond(second);
        List<InboxFolder.Seen> all = inbox.look(seen, now);
        List<InboxFolder.Seen> batch = inbox.batch(all, now);
        seen = all.stream()
                .map(file -> batch.contains(file) ? file.with(InboxFolder.Fate.TAKEN) : file)
                .toList();
        return batch.stream().map(InboxFolder.Seen::name).toList();
    }
}
