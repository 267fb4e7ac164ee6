package dev.poyraz.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;

/** A multipart form body. */
public final class Multipart {
    static final String TYPE = "multipart/form-data; boundary=test-boundary";

    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    public Multipart field(String name, String value) {
        return part("name=\"" + name + "\"", value.getBytes(UTF_8));
    }

    public Multipart file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    public Multipart file(String name, byte[] content) {
        return part("name=\"file\"; filename=\"" + name + "\"\r\nContent-Type: application/octet-stream", content);
    }

    public Multipart file(Path file) {
        try {
            return file(file.getFileName().toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    HttpRequest.BodyPublisher publisher() {
        return HttpRequest.BodyPublishers.concat(
                HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()),
                HttpRequest.BodyPublishers.ofString("--test-boundary--\r\n"));
    }

    private Multipart part(String disposition, byte[] content) {
        body.writeBytes(
                ("--test-boundary\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
        return this;
    }
}
