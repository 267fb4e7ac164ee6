package dev.poyraz.platform;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A failure of what the server stands on, which passes without anything being mended in Poyraz. */
public enum Outage {
    DISK(
            "The server's disk is full. Nothing that was stored is lost. Ask the admin to free some space, and then try again."),
    DATABASE("The database cannot be reached just now. Nothing that was stored is lost. Try again in a moment.");

    private static final Pattern NO_ROOM =
            Pattern.compile("(?i)no space left|not enough space|quota exceeded|file too large");
    /** SQL states of a lost connection and of a server that stops or starts, and H2's for a closed store. */
    private static final Pattern LOST = Pattern.compile("08...|57P0.|9009[78]|90028|90031|90121");

    private static final Pattern POOL = Pattern.compile(
            "(?i)acquisition timeout|connection (is|has been) closed|unable to (acquire|enlist)|unable to commit against");
    private static final int DEEPEST = 20;

    private final String message;

    Outage(String message) {
        this.message = message;
    }

    public static Optional<Outage> behind(Throwable failure) {
        List<Throwable> chain = chain(failure, 0).toList();
        if (chain.stream().anyMatch(each -> says(each, NO_ROOM))) {
            return Optional.of(DISK);
        }
        return chain.stream()
                        .anyMatch(each -> says(each, POOL)
                                || (each instanceof SQLException sql
                                        && LOST.matcher(String.valueOf(sql.getSQLState()))
                                                .matches()))
                ? Optional.of(DATABASE)
                : Optional.empty();
    }

    public String message() {
        return message;
    }

    private static boolean says(Throwable failure, Pattern words) {
        return !(failure instanceof Refusal)
                && words.matcher(String.valueOf(failure.getMessage())).find();
    }

    private static Stream<Throwable> chain(Throwable failure, int depth) {
        return Stream.concat(
                Stream.of(failure),
                depth == DEEPEST
                        ? Stream.empty()
                        : Stream.concat(Stream.ofNullable(failure.getCause()), Arrays.stream(failure.getSuppressed()))
                                .flatMap(cause -> chain(cause, depth + 1)));
    }
}
