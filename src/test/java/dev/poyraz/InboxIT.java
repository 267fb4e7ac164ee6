package dev.poyraz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.testing.ApiClient;
import dev.poyraz.testing.Commands;
import dev.poyraz.testing.PackagedServer;
import dev.poyraz.testing.Prerequisites;
import dev.poyraz.testing.Samples;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An inbox of a server that is not root, which could read anything, and whose locale knows only ASCII. */
@EnabledOnOs(OS.LINUX)
class InboxIT {
    @TempDir
    Path release;

    @TempDir
    Path inboxes;

    @Test
    void itTellsOnceOfWhatItCannotTakeGoesOnAndTakesWhatIsMended() throws IOException, InterruptedException {
        try (PackagedServer server = new PackagedServer("h2", true)
                .with("poyraz.inbox-dir", inboxes)
                .with("poyraz.inbox-quiet-seconds", 1)) {
            startUnprivileged(server);
            ApiClient user = server.admin();
            String dataset = "/datasets/" + user.upload(user.newProject(), "climate", day(1));
            Path inbox = Path.of(user.send("POST", dataset + "/inbox", null)
                    .ok()
                    .json()
                    .get("folder")
                    .asText());

            // Moved in whole, so that one look sees them all.
            Path delivery = Files.createDirectory(inboxes.resolve("delivery"));
            allow(Files.writeString(delivery.resolve("locked.csv"), day(2)), "---------");
            Files.createFile(delivery.resolve("empty.csv"));
            allow(Files.writeString(Path.of(URI.create(delivery.toUri() + "%DEubat.csv")), day(3)), "rw-r--r--");
            allow(Files.writeString(delivery.resolve("plain.csv"), day(4)), "rw-r--r--");
            allow(delivery, "rwxr-xr-x");
            Files.move(delivery, inbox, StandardCopyOption.ATOMIC_MOVE);

            assertThat(onceItHolds(user, dataset, 3).get("files").findValuesAsText("name"))
                    .containsExactlyInAnyOrder("data.csv", "plain.csv", "Şubat.csv");
            assertThat(user.get("/notifications").json().get("items"))
                    .singleElement()
                    .asString()
                    .contains("may not read", "locked.csv", "nothing in", "empty.csv");

            allow(inbox, "---------");
            assertThat(user.once("/notifications", list -> list.get("items").size() == 2)
                            .at("/items/0")
                            .toString())
                    .contains("may not read its folder");
            allow(inbox, "rwxr-xr-x");
            allow(inbox.resolve("locked.csv"), "rw-r--r--");

            assertThat(onceItHolds(user, dataset, 4).get("files")).hasSize(4);
            assertThat(user.get("/notifications").json().get("items")).hasSize(2);
            assertThat(server.log()).doesNotContain("ERROR", "Could not empty");
        }
    }

    /** From a copy of the build, since the build's own folder may be closed to others. */
    private void startUnprivileged(PackagedServer server) throws IOException, InterruptedException {
        String asNobody = Files.getAttribute(release, "unix:uid").equals(0)
                ? Prerequisites.program("setpriv") + " --reuid=65534 --regid=65534 --clear-groups"
                : "";
        Files.writeString(
                Files.createDirectory(release.resolve("bin")).resolve("poyraz"),
                "#!/bin/sh\nLC_ALL=C exec " + asNobody
                        + " \"$JAVA_HOME/bin/java\" $JAVA_OPTIONS -jar app/quarkus-run.jar\n");
        Commands.run(Map.of(), "cp", "-r", "target/quarkus-app", release.resolve("app"));
        Commands.run(Map.of(), "chmod", "-R", "a+rx", release);
        allow(server.folder(), "rwxrwxrwx");
        allow(inboxes, "rwxrwxrwx");
        server.from(release).start();
    }

    private static JsonNode onceItHolds(ApiClient user, String dataset, int days) {
        return user.once(dataset, state -> state.at("/summary/rows").asInt() == 24 * days);
    }

    private static String day(int ofJanuary) {
        return Samples.hourly("WS50M", "2021-01-0" + ofJanuary, "2021-01-0" + (ofJanuary + 1), time -> "5");
    }

    private static void allow(Path path, String permissions) throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
}
