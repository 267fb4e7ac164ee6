package dev.poyraz.schedule;

import dev.poyraz.platform.Stored;
import dev.poyraz.platform.StoredJson;
import jakarta.persistence.Entity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A watched folder. Its id is that of its data set, and so is the folder's name. */
@Entity
public class Inbox extends Stored {
    public String projectId;

    /** What was last seen in the folder, as {@link InboxFolder.Seen}. */
    public String filesJson = StoredJson.write(List.of());

    /** The version that its last files made, until that has been read. */
    public @Nullable Integer awaitedVersion;
}
