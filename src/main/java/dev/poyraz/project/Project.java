package dev.poyraz.project;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;

/** One user's collection of data sets and runs. */
@Entity
public class Project extends Stored {
    public String ownerId;
    public String name;
}
