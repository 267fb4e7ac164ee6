package dev.poyraz.series;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A period whose records analyses leave out.
 *
 * @param units the turbines or sites, or null for all
 * @param columns by their signals' names, or null for all
 */
@Schema(description = "A period whose records analyses leave out")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Exclusion(
        @Schema(required = true, description = "The first day, or an ISO instant", examples = "2020-03-01")
        String from,

        @Schema(
                required = true,
                description = "The last day, which is included, or the ISO instant at which it is over",
                examples = "2020-03-04T12:00:00Z")
        String to,

        @Schema(required = true, description = "Stated in reports")
        String reason,

        @Schema(description = "Turbines or sites by name; all if absent") @Nullable
        List<String> units,

        @Schema(description = "Columns by name; all if absent") @Nullable
        List<String> columns) {

    public static final int MOST = 1000;
    public static final int LONGEST_REASON = 200;

    /** Refuses what could not be applied or stated. */
    public static void check(List<Exclusion> all) {
        require(all.size() <= MOST, "A data set takes at most " + MOST + " exclusions. Join some of them.");
        require(all.stream().allMatch(Objects::nonNull), "The exclusions have a null among them. Leave it out.");
        all.forEach(Exclusion::check);
    }

    public Instant start() {
        return instant(from, 0);
    }

    /** The first moment that is no longer excluded. */
    public Instant end() {
        return instant(to, 1);
    }

    private void check() {
        require(from != null && to != null, "An exclusion needs both \"from\" and \"to\".");
        require(start().isBefore(end()), "The exclusion from " + from + " to " + to + " does not end after it starts.");
        require(
                reason != null && !reason.isBlank(),
                "The exclusion from " + from + " to " + to + " has no reason. Give one, since reports state it.");
        require(
                reason.length() <= LONGEST_REASON && reason.chars().noneMatch(Character::isISOControl),
                "An exclusion's reason is one line of at most " + LONGEST_REASON + " characters.");
        checkNames(units, "units");
        checkNames(columns, "columns");
    }

    private static void checkNames(@Nullable List<String> names, String field) {
        require(
                names == null || (!names.isEmpty() && names.stream().allMatch(Objects::nonNull)),
                "An exclusion's \"" + field + "\" is empty or holds a null. Name some, or leave it out for all.");
    }

    /** A time without an offset is on the series' own clock, as a day is. */
    private static Instant instant(String text, int daysLater) {
        try {
            if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return LocalDate.parse(text).plusDays(daysLater).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            if (text.matches("\\d{4}-\\d\\d-\\d\\dT[-+:.\\dZ]+")) {
                TemporalAccessor time =
                        DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
                return time instanceof OffsetDateTime stated
                        ? stated.toInstant()
                        : LocalDateTime.from(time).toInstant(ZoneOffset.UTC);
            }
        } catch (DateTimeException impossible) {
            throw unreadable(text);
        }
        throw unreadable(text);
    }

    private static Refusal unreadable(String text) {
        return Refusal.invalid(
                "exclusions",
                Names.quoted(text) + " is neither a day such as 2020-03-01 nor a time such as 2020-03-01T14:30:00Z.");
    }

    private static void require(boolean holds, String message) {
        Refusal.require(holds, "exclusions", message);
    }
}
