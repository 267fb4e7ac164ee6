package dev.poyraz.project;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.Transient;

/** A collection of data sets and runs. */
@Entity
public class Project extends Stored {
    /** Who made it. What anyone may do is in its members. */
    public String ownerId;

    public String name;

    /** The caller's, as {@link Projects} found it. */
    @Transient
    Role role = Role.VIEWER;

    public boolean editable() {
        return role.includes(Role.EDITOR);
    }

    public boolean owned() {
        return role == Role.OWNER;
    }
}
