package dev.poyraz.series;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;

/** How a record sums up its interval. */
public enum Statistic {
    MEAN,
    MINIMUM,
    MAXIMUM,
    DEVIATION,
    VARIANCE;

    /** Whether it tells how far values scatter, and not where they lie. */
    public boolean isSpread() {
        return this == DEVIATION || this == VARIANCE;
    }

    /** A spread has no zero point to shift. */
    public double toStored(MeasureUnit unit, double value) {
        return isSpread() ? value * factor(unit) : unit.toStored(value);
    }

    public double factor(MeasureUnit unit) {
        return this == VARIANCE ? unit.factor() * unit.factor() : unit.factor();
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
