package dev.poyraz.analysis.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.poyraz.platform.DataFolder;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Sha256;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** NASA's POWER service, at the address that the admin has set. Whole replies are kept, so a fetch that stops goes on where it was. */
@Singleton
class PowerService {
    private static final int MOST_TRIES = 6;
    private static final int MOST_BYTES = 64 << 20;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
    private static final Duration REPLY_TIME = Duration.ofMinutes(4);
    private static final Duration KEPT_FOR = Duration.ofDays(180);
    private static final int TICK_MILLIS = 100;

    private final String base;
    private final Path cache;
    private final Duration firstWait;
    /** NASA asks for at most five requests at once, which leaves room for a second node. */
    private final Semaphore lines = new Semaphore(2, true);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(15))
            .proxy(ProxySelector.getDefault())
            .build();

    /** A reply in its file, and the parameters that it should have had and does not. */
    record Reply(Path file, Instant fetchedAt, List<String> missing) {}

    @Inject
    PowerService(@ConfigProperty(name = "poyraz.nasa-power.url") String base, DataFolder data) {
        this(base, data.cache("nasa-power"), Duration.ofSeconds(2));
    }

    PowerService(String base, Path cache, Duration firstWait) {
        this.base = base.replaceFirst("(/api(/temporal)?)?/*$", "");
        this.cache = cache;
        this.firstWait = firstWait;
    }

    String address(Piece piece) {
        return base + piece.path();
    }

    /** The listener is told what is being waited for, several times a second, and may throw to stop. */
    Reply fetch(Piece piece, Consumer<String> listener) {
        Path kept = cache.resolve(Sha256.of(address(piece)) + ".csv");
        Instant keptAt = Instant.ofEpochMilli(kept.toFile().lastModified());
        if (keptAt.isAfter(Instant.now().minus(KEPT_FOR))) {
            return new Reply(kept, keptAt, List.of());
        }
        byte[] body = body(piece, listener);
        String text = new String(body, UTF_8);
        int end = text.indexOf("-END HEADER-");
        if (end < 0) {
            throw failure(piece, "The reply is no NASA POWER file; a proxy may have answered instead.");
        }
        List<String> missing = piece.codes().stream()
                .filter(code -> !Pattern.compile("(?m)(^|,)" + code + "(,|\\s*$)")
                        .matcher(text)
                        .find(end))
                .toList();
        if (missing.contains(Order.WIND)) {
            throw failure(piece, "NASA's reply lacks the wind speed (" + Order.WIND + ").");
        }
        // A reply with gaps is not found again, so that the next fetch asks anew.
        Path file = missing.isEmpty() ? kept : kept.resolveSibling("partial-" + kept.getFileName());
        DurableFiles.write(file, body);
        return new Reply(file, Instant.now(), missing);
    }

    void forgetOldReplies() {
        DurableFiles.deleteOlder(cache, KEPT_FOR.plusDays(1));
    }

    private byte[] body(Piece piece, Consumer<String> listener) {
        for (int tried = 1; ; tried++) {
            Duration wait = firstWait.multipliedBy(1L << (tried - 1));
            String trouble;
            try {
                HttpResponse<byte[]> reply = send(piece, listener);
                int status = reply.statusCode();
                if (status == 200) {
                    return reply.body();
                }
                if (status != 429 && status < 500) {
                    throw failure(
                            piece, "NASA refused the request with status " + status + ". " + reasons(reply.body()));
                }
                trouble =
                        status == 429 ? "NASA asks for fewer requests (429)" : "NASA's service failed (" + status + ")";
                wait = reply.headers()
                        .firstValue("Retry-After")
                        .filter(seconds -> seconds.matches("\\d{1,6}"))
                        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                        .orElse(wait);
            } catch (ConnectException | HttpConnectTimeoutException unreachable) {
                if (tried > 1) {
                    throw failure(piece, "This server cannot reach NASA POWER; it may have no network.");
                }
                trouble = "NASA cannot be reached";
            } catch (IOException broken) {
                trouble = "The connection to NASA broke off or could not be secured";
            }
            if (tried == MOST_TRIES) {
                throw failure(piece, trouble + ", " + MOST_TRIES + " times in a row.");
            }
            CompletableFuture<Boolean> pause = new CompletableFuture<Boolean>()
                    .completeOnTimeout(true, Math.min(wait.toMillis(), LONGEST_WAIT.toMillis()), TimeUnit.MILLISECONDS);
            String waiting = trouble + "; waiting to try again";
            await(pause, () -> listener.accept(waiting));
        }
    }

    private HttpResponse<byte[]> send(Piece piece, Consumer<String> listener) throws IOException {
        Runnable tick = () -> listener.accept("Fetching " + piece.label());
        while (!lines.tryAcquire()) {
            await(new CompletableFuture<Boolean>().completeOnTimeout(true, TICK_MILLIS, TimeUnit.MILLISECONDS), tick);
        }
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<byte[]>> reply = http.sendAsync(
                HttpRequest.newBuilder(URI.create(address(piece)))
                        .header("User-Agent", "Poyraz")
                        .build(),
                any -> HttpResponse.BodySubscribers.mapping(
                        HttpResponse.BodySubscribers.ofByteArrayConsumer(
                                bytes -> bytes.ifPresent(received::writeBytes)),
                        done -> received.toByteArray()));
        Instant deadline = Instant.now().plus(REPLY_TIME);
        try {
            return await(reply, () -> {
                tick.run();
                if (received.size() > MOST_BYTES || Instant.now().isAfter(deadline)) {
                    throw failure(piece, "The reply is too large or too slow.");
                }
            });
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed);
        } finally {
            reply.cancel(true);
            lines.release();
        }
    }

    private static <T> T await(CompletableFuture<T> outcome, Runnable tick) {
        do {
            tick.run();
            outcome.handle((value, failure) -> true)
                    .completeOnTimeout(false, TICK_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
        } while (!outcome.isDone());
        return outcome.join();
    }

    /** The service has two shapes of error: a list of messages, and a list of details. */
    private static String reasons(byte[] body) {
        try {
            JsonNode error = new ObjectMapper().readTree(body);
            return Names.fit(Stream.concat(
                            error.path("messages").valueStream().map(JsonNode::asText),
                            error.path("detail")
                                    .valueStream()
                                    .map(detail -> detail.at("/loc/1").asText() + ": "
                                            + detail.path("msg").asText() + "."))
                    .collect(Collectors.joining(" ")));
        } catch (IOException notJson) {
            return "";
        }
    }

    private Refusal failure(Piece piece, String cause) {
        return Refusal.invalid(cause.strip()
                + " What was fetched is kept for another try. You can also download the files yourself and upload them; the one for "
                + piece.label() + " is at " + address(piece));
    }
}
