package dev.poyraz.project;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;

/** A line of a project's log. */
@Entity
public class Activity extends Stored {
    public String projectId;

    /** An e-mail address, or the part of the server that acted. */
    public String actor;

    /** Continues a sentence that starts with the actor. */
    public String deed;

    /** In a transaction. */
    public static void record(String projectId, String actor, String deed) {
        Activity activity = new Activity();
        activity.projectId = projectId;
        activity.actor = actor;
        activity.deed = Names.oneLine(deed);
        activity.persist();
    }
}
