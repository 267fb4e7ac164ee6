package dev.poyraz.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** nginx with {@code deploy/nginx.conf} before two nodes. Only its addresses are changed, and TLS is taken out. */
public final class ReverseProxy implements AutoCloseable {
    private final URI base = URI.create("http://localhost:" + Commands.freePort());
    private final Process process;

    public ReverseProxy(Path folder, URI first, URI second) throws IOException {
        String site = Files.readString(Path.of("deploy/nginx.conf"))
                .replace("node1:8080", "127.0.0.1:" + first.getPort())
                .replace("node2:8080", "127.0.0.1:" + second.getPort())
                .replace("443 ssl", "127.0.0.1:" + base.getPort())
                .replaceAll("ssl_cert.*", "");
        String folders = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Path settings = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; events {} http {" + folders + site + "}");
        process = new ProcessBuilder(
                        Prerequisites.program("nginx").toString(),
                        "-p",
                        folder.toString(),
                        "-e",
                        "error.log",
                        "-c",
                        settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.log").toFile())
                .start();
        await().ignoreException(UncheckedIOException.class)
                .until(() -> new PageClient(base).get("/q/metrics").status() == 404);
    }

    public URI base() {
        return base;
    }

    @Override
    public void close() {
        process.destroy();
    }
}
