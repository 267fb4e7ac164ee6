package dev.poyraz.dataset.series;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a channel measures, the unit in which it is stored, and the range that real values lie in. */
public enum Quantity {
    WIND_SPEED("Wind speed", MeasureUnit.METRES_PER_SECOND, 0, 75),
    WIND_DIRECTION("Wind direction", MeasureUnit.DEGREES, 0, 360),
    AIR_TEMPERATURE("Air temperature", MeasureUnit.CELSIUS, -90, 60),
    SURFACE_TEMPERATURE("Ground temperature", MeasureUnit.CELSIUS, -100, 90),
    AIR_PRESSURE("Air pressure", MeasureUnit.PASCAL, 45_000, 110_000),

    /** A numeric column that is kept as it is. */
    OTHER("Other", null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final String label;
    private final @Nullable MeasureUnit unit;
    private final double least;
    private final double most;

    Quantity(String label, @Nullable MeasureUnit unit, double least, double most) {
        this.label = label;
        this.unit = unit;
        this.least = least;
        this.most = most;
    }

    public String label() {
        return label;
    }

    public @Nullable MeasureUnit unit() {
        return unit;
    }

    /** False for NaN too. */
    public boolean isPossible(double value) {
        return value >= least && value <= most;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
