package dev.poyraz.reading.mapping;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;

/** Which moment of its interval a record's time marks. Poyraz stores the start. */
public enum StampPosition {
    START,
    MIDDLE,
    END;

    public long secondsAfterStart(long stepSeconds) {
        return this == START ? 0 : this == MIDDLE ? stepSeconds / 2 : stepSeconds;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
