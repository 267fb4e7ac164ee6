package dev.poyraz.series;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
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

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.US);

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

    public boolean holdsFor(Unit unit) {
        return units == null || units.contains(unit.name());
    }

    public boolean holdsFor(Signal signal) {
        return columns == null || columns.contains(signal.name());
    }

    /** Such as "1 Mar 2020 to 4 Mar 2020", with the times of day unless it is of whole days. */
    public String when() {
        LocalDateTime start = LocalDateTime.ofInstant(start(), ZoneOffset.UTC);
        LocalDateTime end = LocalDateTime.ofInstant(end(), ZoneOffset.UTC);
        if (start.toLocalTime().equals(LocalTime.MIDNIGHT) && end.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return DAY.format(start) + (start.plusDays(1).equals(end) ? "" : " to " + DAY.format(end.minusDays(1)));
        }
        return DAY.format(start) + " " + start.toLocalTime() + " to " + DAY.format(end) + " " + end.toLocalTime();
    }

    /** Such as "1 Mar 2020 at T1 (Iced anemometer)". */
    public String inWords() {
        return when()
                + (units == null ? "" : " at " + Digits.listed(units, 3))
                + (columns == null
                        ? ""
                        : " for "
                                + Digits.listed(
                                        columns.stream().map(Names::quoted).toList(), 3))
                + " (" + reason + ")";
    }

    public String unitsInWords(String noun) {
        return units == null ? "Every " + noun : String.join(", ", units);
    }

    public String columnsInWords() {
        return columns == null ? "All" : String.join(", ", columns);
    }

    /** Tells it from the others, wherever it stands in their list. */
    public String key() {
        return UUID.nameUUIDFromBytes(toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private void check() {
        require(from != null && to != null, "An exclusion needs both \"from\" and \"to\".");
        require(start().isBefore(end()), "The exclusion from " + from + " to " + to + " does not end after it starts.");
        require(
                reason != null && !reason.isBlank(),
                "The exclusion from " + from + " to " + to + " has no reason. Give one, since reports state it.");
        require(
                reason.length() <= LONGEST_REASON && Names.oneLine(reason).equals(reason.strip()),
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
