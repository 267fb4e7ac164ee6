package dev.poyraz.web;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Formats that templates use as properties, such as {@code run.createdAt.utc}. */
@TemplateExtension
final class TemplateFormats {
    private static final DateTimeFormatter MINUTES =
            DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

    private TemplateFormats() {}

    static String utc(Instant time) {
        return MINUTES.format(time);
    }

    static String grouped(Long count) {
        return String.format(Locale.US, "%,d", count);
    }

    static String fileSize(Long bytes) {
        return bytes < 1_000_000
                ? String.format(Locale.US, "%.1f kB", bytes / 1e3)
                : String.format(Locale.US, "%,.1f MB", bytes / 1e6);
    }
}
