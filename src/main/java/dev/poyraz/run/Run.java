package dev.poyraz.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.poyraz.platform.Stored;
import dev.poyraz.platform.StoredJson;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One computation, with everything that fixes its result. Only its name changes once it has ended. */
@Entity
@DynamicUpdate // renaming must not write back a state that a worker has changed meanwhile
public class Run extends Stored {
    /** Given by the database, in the order of queueing. */
    @Column(insertable = false, updatable = false)
    public long queueNumber;

    public String projectId;

    /** Whose turn it takes in the queue. */
    public String accountId;

    public String name;
    public String kind;
    public String programVersion;
    public String parametersJson;
    public String inputsJson;

    @Enumerated(EnumType.STRING)
    public RunStatus status;

    public double progress;
    public String step;
    public int attempts;

    /** The Quartz job that is computing it. */
    public @Nullable String claimedBy;

    public @Nullable Instant startedAt;
    public @Nullable Instant finishedAt;
    public @Nullable String problem;

    /** The report's first sentence, for lists. */
    public @Nullable String finding;

    /** Takes the place of that sentence, where a schedule knows that the result could mislead. */
    public @Nullable String notice;

    /** A data set version that a run uses, with the name that it had then. */
    @Schema(name = "RunInput")
    public record Input(
            String datasetId,
            int version,
            String name,

            @Schema(description = "Where the period or the rolling window starts")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Instant from,

            @Schema(description = "The first moment after the period")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Instant until) {}

    public List<Input> inputs() {
        return List.of(StoredJson.read(inputsJson, Input[].class));
    }

    public long percent() {
        return (long) (100 * progress);
    }

    /** Runs in a transaction. Returns whether the change was legal; an illegal one changes nothing. */
    boolean become(RunStatus next) {
        if (!next.predecessors().contains(status)) {
            return false;
        }
        status = next;
        step = "";
        if (next != RunStatus.RUNNING) {
            claimedBy = null;
        }
        if (next.active()) {
            progress = 0;
            startedAt = next == RunStatus.RUNNING ? Instant.now() : null;
        } else {
            progress = next == RunStatus.SUCCEEDED ? 1 : progress;
            finishedAt = Instant.now();
        }
        return true;
    }

    /** The run, locked against every other change of state until the transaction ends. */
    static Optional<Run> locked(String id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }
}
