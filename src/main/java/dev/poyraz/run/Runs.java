package dev.poyraz.run;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.dataset.DatasetSource;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Page;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.Stored;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.project.Projects;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** What the caller can do with runs. Pages and API both come here. */
@ApplicationScoped
public class Runs {
    private final Projects projects;
    private final DatasetCatalog catalog;
    private final RunFiles files;
    private final Jobs jobs;
    private final String programVersion;

    Runs(
            Projects projects,
            DatasetCatalog catalog,
            RunFiles files,
            Jobs jobs,
            @ConfigProperty(name = "quarkus.application.version") String programVersion) {
        this.projects = projects;
        this.catalog = catalog;
        this.files = files;
        this.jobs = jobs;
        this.programVersion = programVersion;
    }

    /** Checks the parameters, pins the data sets and queues the run. Without a name, the analysis gives it one. */
    @Transactional
    public <P> Run queue(String projectId, Analysis<P> analysis, P requested, @Nullable String name) {
        DatasetSource newest = catalog.newestIn(projects.get(projectId).id);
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
        run.persistAndFlush();
        Run.getEntityManager().refresh(run);
        jobs.start(WorkQueueJob.class, run.id, Duration.ZERO);
        return run;
    }

    @Transactional
    Page<Run> list(String projectId, int page, int size) {
        return Page.of(Run.find("projectId = ?1 order by queueNumber desc", projects.get(projectId).id), page, size);
    }

    @Transactional
    Run get(String id) {
        return Stored.lookUp(Run.class, id)
                .filter(run -> projects.visible(run.projectId).isPresent())
                .orElseThrow(() -> Refusal.notFound("run"));
    }

    /** The place of a waiting run among all users' runs, where 1 is next; null for any other run. */
    @Transactional
    @Nullable
    Long queuePosition(Run run) {
        return run.status == RunStatus.QUEUED
                ? 1 + Run.count("status = ?1 and queueNumber < ?2", RunStatus.QUEUED, run.queueNumber)
                : null;
    }

    @Transactional
    Run rename(String id, @Nullable String name) {
        Run run = get(id);
        run.name = Names.require(name);
        return run;
    }

    /** The run counts as cancelled at once; its worker stops when it next reports progress. */
    Run cancel(String id) {
        get(id);
        return QuarkusTransaction.requiringNew().call(() -> {
            Run run = Run.locked(id).orElseThrow(() -> Refusal.notFound("run"));
            if (!run.become(RunStatus.CANCELLED) && run.status != RunStatus.CANCELLED) {
                throw Refusal.conflict("This run ended before it could be cancelled.");
            }
            return run;
        });
    }

    Run delete(String id) {
        Run run = get(id);
        QuarkusTransaction.requiringNew().run(() -> Run.delete("id", id));
        files.delete(run);
        return run;
    }
}
