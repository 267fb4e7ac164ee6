package dev.poyraz.project;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;

/** What a member may do. Each role includes those before it. */
public enum Role {
    /** Reads and downloads everything. */
    VIEWER,
    /** Changes data, runs, schedules and links. */
    EDITOR,
    /** Manages the members and the project itself. */
    OWNER;

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
