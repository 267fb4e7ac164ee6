package dev.poyraz.reading.model;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a network learns to give, in kW. */
@Schema(name = "SurrogateTarget")
public enum Target {
    EXERGY("Linear regression"),
    PERIOD_MEAN("Weibull integration"),
    POWER_CURVE("The binned curve");

    private final String baseline;

    Target(String baseline) {
        this.baseline = baseline;
    }

    /** The plain method that a network must beat. */
    public String baseline() {
        return baseline;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
