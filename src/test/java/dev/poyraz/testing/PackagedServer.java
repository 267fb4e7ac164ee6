package dev.poyraz.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged application as a process of its own, on loopback. */
public final class PackagedServer implements AutoCloseable {
    public static final String EMAIL = "admin@example.org";
    public static final String PASSWORD = "a long test password";

    private final FreshStore store;
    private final Map<String, String> settings;
    private final URI base;
    private Process process;

    public PackagedServer(String database, boolean withAdmin) throws IOException {
        store = new FreshStore(database);
        settings = store.settings();
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            base = URI.create("http://localhost:" + probe.getLocalPort());
        }
        settings.put("quarkus.http.port", String.valueOf(base.getPort()));
        if (withAdmin) {
            settings.put("poyraz.admin.email", EMAIL);
            settings.put("poyraz.admin.password", PASSWORD);
        }
    }

    /** A setting for the next start. */
    public PackagedServer with(String name, Object value) {
        settings.put(name, String.valueOf(value));
        return this;
    }

    public URI base() {
        return base;
    }

    public Path folder() {
        return store.folder();
    }

    public String log() throws IOException {
        return Files.readString(folder().resolve("server.log"));
    }

    /** In a Turkish locale, whose decimal comma and dotless i break careless code. */
    public void start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Duser.timezone=Europe/Istanbul",
                        "-jar",
                        "target/quarkus-app/quarkus-run.jar")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder().resolve("server.log").toFile()));
        settings.forEach((name, value) ->
                builder.environment().put(name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), value));
        process = builder.start();
        PageClient probe = new PageClient(base);
        await().atMost(Duration.ofSeconds(90))
                .ignoreException(UncheckedIOException.class)
                .until(() -> !process.isAlive() || probe.get("/q/health/ready").status() == 200);
        assertThat(process.isAlive()).as(log()).isTrue();
    }

    /** The most memory that the process has held, on Linux. */
    public long peakResidentBytes() throws IOException {
        Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+) kB")
                .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
        return peak.find() ? 1024 * Long.parseLong(peak.group(1)) : 0;
    }

    /** As {@code kill -9}. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** As Ctrl-C. */
    public void stop() {
        process.destroy();
        process.onExit().join();
    }

    /** Keeps the log under {@code target}. */
    @Override
    public void close() throws IOException {
        if (process != null) {
            kill();
            Files.copy(folder().resolve("server.log"), Path.of("target", "server-" + base.getPort() + ".log"));
        }
        store.close();
    }
}
