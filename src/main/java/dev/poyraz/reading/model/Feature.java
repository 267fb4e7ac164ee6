package dev.poyraz.reading.model;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Bounds;
import dev.poyraz.platform.Names;
import java.util.Locale;

/** What a network can be given. */
public enum Feature {
    TEMPERATURE("Temperature", "°C", -90, 60),
    PRESSURE("Pressure", "kPa", 45, 110),
    WIND_SPEED("Wind speed", "m/s", 0, 75),
    /** Enters as its sine and its cosine. */
    DIRECTION("Wind direction", "°", 0, 360);

    private final String label;
    private final String unit;
    private final double least;
    private final double most;

    Feature(String label, String unit, double least, double most) {
        this.label = label;
        this.unit = unit;
        this.least = least;
        this.most = most;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** What is physically possible. */
    public Bounds bounds() {
        return new Bounds(toString(), "The " + label.toLowerCase(Locale.ROOT), least, most, unit);
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
