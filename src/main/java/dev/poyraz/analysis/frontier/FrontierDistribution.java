package dev.poyraz.analysis.frontier;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;
import dev.poyraz.science.frontier.Inefficiency;

/** The distribution of inefficiency, as the API spells it. */
public enum FrontierDistribution {
    HALF_NORMAL,
    TRUNCATED_NORMAL,
    EXPONENTIAL;

    Inefficiency inefficiency() {
        return Inefficiency.valueOf(name());
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
