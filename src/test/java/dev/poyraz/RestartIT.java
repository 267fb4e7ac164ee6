package dev.poyraz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.example.SyntheticClimate;
import dev.poyraz.testing.ApiClient;
import dev.poyraz.testing.Multipart;
import dev.poyraz.testing.PackagedServer;
import dev.poyraz.testing.PageClient;
import dev.poyraz.testing.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged application loses nothing that it has acknowledged, however it is stopped. */
class RestartIT {
    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgresql"})
    void uploadsRunsAndSessionsSurviveAKillAndAShutdown(String database) throws IOException {
        try (PackagedServer server = new PackagedServer(database, true)) {
            server.start();
            ApiClient user = ApiClient.signIn(server.base(), PackagedServer.EMAIL, PackagedServer.PASSWORD);
            PageClient browser = PageClient.signIn(server.base(), PackagedServer.EMAIL, PackagedServer.PASSWORD);
            String formToken = browser.token("/");
            String project = user.newProject();
            String hours = SyntheticClimate.hourly(2000, 20);
            Map<String, Object> parameters = Samples.assessment(user.upload(project, "climate", hours));

            List<String> runs = new ArrayList<>();
            IntStream.range(0, 6).forEach(i -> runs.add(user.queue(project, "site-assessment", parameters)));
            String upload = user.send(
                            "/projects/" + project + "/datasets",
                            new Multipart().field("kind", "climate").file("again.csv", hours))
                    .ok()
                    .json()
                    .get("id")
                    .asText();
            server.kill();
            server.start();
            IntStream.range(0, 6).forEach(i -> runs.add(user.queue(project, "site-assessment", parameters)));
            server.stop();
            server.start();

            assertThat(user.settled("/datasets/" + upload).at("/summary/rows").asInt())
                    .isEqualTo(7305 * 24);
            assertThat(server.log()).doesNotContain("ERROR");
            JsonNode expected = user.run(project, "site-assessment", parameters).get("result");
            assertThat(runs)
                    .allSatisfy(run -> assertThat(user.settled("/runs/" + run).get("result"))
                            .isEqualTo(expected));
            assertThat(browser.post("/projects", "csrf", formToken, "name", "After")
                            .header("Location"))
                    .startsWith("/projects/");
        }
    }
}
