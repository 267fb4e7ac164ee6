package dev.poyraz.schedule;

import dev.poyraz.platform.Stored;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;

/** A watched folder. Its id is that of its data set, and so is the folder's name. */
@Entity
public class Inbox extends Stored {
    public String projectId;

    /** What was last seen in the folder, as an {@link InboxLedger}. */
    public String filesJson = InboxLedger.EMPTY.json();

    /** The version that its last files made, until that has been read. */
    public @Nullable Integer awaitedVersion;
}
