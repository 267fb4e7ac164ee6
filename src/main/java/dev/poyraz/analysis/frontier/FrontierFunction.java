package dev.poyraz.analysis.frontier;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;
import dev.poyraz.science.frontier.Technology;

/** The production function, as the API spells it. */
public enum FrontierFunction {
    COBB_DOUGLAS,
    TRANSLOG;

    Technology technology() {
        return Technology.valueOf(name());
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
