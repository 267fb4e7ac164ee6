package dev.poyraz.run;

import dev.poyraz.dataset.Dataset;
import dev.poyraz.dataset.PinnedVersions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

/** A run needs the versions that it has pinned until it ends. After that it has its own result. */
@ApplicationScoped
class RunPins implements PinnedVersions {
    @Override
    @Transactional
    public boolean arePinned(Dataset dataset, Instant before) {
        return Run.count(
                        "status in ?1 and projectId = ?2 and createdAt < ?3 and inputsJson like ?4",
                        List.of(RunStatus.QUEUED, RunStatus.RUNNING),
                        dataset.projectId,
                        before,
                        "%" + dataset.id + "%")
                > 0;
    }
}
