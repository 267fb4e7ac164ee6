package dev.poyraz.run;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.dataset.DatasetSource;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Stored;
import dev.poyraz.platform.StoredJson;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Queues runs. Its callers have already checked access to the project. */
@ApplicationScoped
public class RunIntake {
    private final DatasetCatalog catalog;
    private final Jobs jobs;
    private final String programVersion;

    RunIntake(
            DatasetCatalog catalog,
            Jobs jobs,
            @ConfigProperty(name = "quarkus.application.version") String programVersion) {
        this.catalog = catalog;
        this.jobs = jobs;
        this.programVersion = programVersion;
    }

    /** Checks the parameters, pins the data sets and queues a run with this id. Without a name, the analysis gives it one. */
    @Transactional
    public <P> Run queue(String id, String projectId, Analysis<P> analysis, P requested, @Nullable String name) {
        Run run = planned(projectId, analysis, requested, name);
        run.id = id;
        run.persistAndFlush();
        Run.getEntityManager().refresh(run);
        jobs.start(WorkQueueJob.class, run.id, Duration.ZERO);
        return run;
    }

    /** The run that would be queued. */
    public <P> Run planned(String projectId, Analysis<P> analysis, P requested, @Nullable String name) {
        DatasetSource newest = catalog.newestIn(projectId);
        Set<Run.Input> inputs = new LinkedHashSet<>();
        Analysis.Plan<P> plan = analysis.plan(requested, (field, id, kind) -> {
            DatasetState dataset = newest.open(field, id, kind);
            inputs.add(new Run.Input(dataset.id(), dataset.version().ordinal, dataset.name()));
            return dataset;
        });
        Run run = new Run();
        run.projectId = projectId;
        run.name = name == null || name.isBlank() ? Names.fit(plan.name()) : Names.require(name);
        run.kind = analysis.kind();
        run.programVersion = programVersion;
        run.parametersJson = StoredJson.write(plan.parameters());
        run.inputsJson = StoredJson.write(inputs);
        run.status = RunStatus.QUEUED;
        run.step = "";
        return run;
    }

    @Transactional
    Optional<Run> find(String id) {
        return Stored.lookUp(Run.class, id);
    }
}
