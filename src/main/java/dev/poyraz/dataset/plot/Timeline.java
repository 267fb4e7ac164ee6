package dev.poyraz.dataset.plot;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.poyraz.report.Chart;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Columns of some units over time, for {@code assets/timeline.js}. Times are in milliseconds since 1970.
 *
 * @param panels one above the other, so that values share an axis only with those of their own kind
 * @param step the time from one record to the next
 */
public record Timeline(
        String title, long start, long end, long step, List<Chart.Axis> panels, List<Line> series, List<Band> bands) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Which of a column's values a line has. */
    public enum Part {
        USED,
        EXCLUDED,
        FLAGGED
    }

    /**
     * A null value leaves a gap.
     *
     * @param label what the key calls its colour and pattern
     * @param colour its number, which stays the same in all panels for one turbine or site
     * @param dashes the number of its pattern, which tells apart the lines of one colour in a panel
     */
    public record Line(
            String name,
            String label,
            Part part,
            int panel,
            int colour,
            int dashes,
            List<Double> x,
            List<@Nullable Double> y) {}

    /** An exclusion, behind the panels that have a line which it touches. */
    public record Band(long start, long end, String label, List<Integer> panels) {}

    /** In pixels. */
    public int height() {
        return 70 + panels.size() * (panels.size() == 1 ? 270 : 170);
    }

    public String json() {
        try {
            return JSON.writeValueAsString(this);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
