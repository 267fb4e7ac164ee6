package dev.poyraz.series;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period whose records analyses leave out.
 *
 * @param units the turbines or sites, or null for all
 * @param columns by their signals' names, or null for all
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Exclusion(
        String from,
        String to,
        String reason,
        @Nullable List<String> units,
        @Nullable List<String> columns) {}
