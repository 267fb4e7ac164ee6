package dev.poyraz.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.testing.InProjectTest;
import dev.poyraz.testing.Multipart;
import dev.poyraz.testing.PageClient;
import dev.poyraz.testing.Reply;
import dev.poyraz.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ArchiveTest extends InProjectTest {
    /** Exported by the first version that could, from H2, with synthetic data. Every later one must open it. */
    private static final Path FIRST_FORMAT = Path.of("src/test/resources/project-format-1.zip");

    @Test
    void anArchiveOfTheFirstFormatOpensWholeAndCanBeExportedAgain() throws IOException {
        String first =
                imported(Files.readAllBytes(FIRST_FORMAT)).ok().json().get("id").asText();
        String copy = imported(
                        user.get("/projects/" + first + "/archive.zip").ok().bytes())
                .ok()
                .json()
                .get("id")
                .asText();

        JsonNode runs = user.get("/projects/" + copy + "/runs").json().get("items");
        assertThat(runs.findValuesAsText("kind")).containsExactly("site-assessment", "surrogate", "site-assessment");
        JsonNode old = user.get("/runs/" + runs.at("/2/id").asText()).json();
        assertThat(user.run(copy, "site-assessment", old.get("parameters"))
                        .at("/result/sites/0/grossAepMwh")
                        .asDouble())
                .isCloseTo(old.at("/result/sites/0/grossAepMwh").asDouble(), withinPercentage(0.1));
        PageClient browser = browserOf(user);
        runs.forEach(run -> browser.get("/runs/" + run.get("id").asText()).ok());
        String model = user.get("/runs/" + runs.at("/1/id").asText())
                .json()
                .at("/products/0/id")
                .asText();
        assertThat(user.get("/datasets/" + model).json().get("projectId").asText())
                .isEqualTo(copy);
        JsonNode schedule = user.get("/projects/" + copy + "/schedules").json().at("/items/0");
        assertThat(schedule.get("paused").asBoolean()).isTrue();
        assertThat(user.get("/schedules/" + schedule.get("id").asText() + "/firings")
                        .json()
                        .at("/items/0/runId"))
                .isEqualTo(runs.at("/0/id"));
    }

    @Test
    void aDamagedOrForeignArchiveLeavesNothingBehind() throws IOException {
        byte[] whole = Files.readAllBytes(FIRST_FORMAT);

        assertThat(imported(Arrays.copyOf(whole, whole.length / 2)).problem(422))
                .contains("cut off");
        assertThat(imported(Samples.CURVE.getBytes(UTF_8)).problem(422)).contains("does not start with");
        assertThat(imported(changed(name -> name.replace("runs/", "runs/../../"), text -> text))
                        .problem(422))
                .contains("it holds");
        assertThat(imported(changed(
                                name -> name,
                                text -> text.replaceFirst("(files\\\\\":\\[\\{\\\\\"id\\\\\":\\\\\")", "$1../")))
                        .problem(422))
                .contains("do not fit");
        assertThat(imported(changed(name -> name, text -> text.replaceFirst("\"format\":1", "\"format\":2")))
                        .problem(409))
                .contains("newer Poyraz");
        assertThat(user.get("/projects").json().get("total").asInt()).isOne();
    }

    private Reply imported(byte[] archive) {
        return user.send("/imports", new Multipart().file("project.zip", archive));
    }

    private static byte[] changed(UnaryOperator<String> names, UnaryOperator<String> manifest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(FIRST_FORMAT));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(names.apply(entry.getName())));
                out.write(
                        entry.getName().equals(Manifest.ENTRY)
                                ? manifest.apply(new String(in.readAllBytes(), UTF_8))
                                        .getBytes(UTF_8)
                                : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }
}
