package dev.poyraz.example;

import dev.poyraz.dataset.DatasetIntake;
import dev.poyraz.project.Project;
import dev.poyraz.project.Projects;
import dev.poyraz.run.Runs;
import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Makes the caller an example project. */
@ApplicationScoped
class Examples {
    private final Projects projects;
    private final DatasetIntake datasets;
    private final Runs runs;
    private final List<ExamplePart> parts;

    Examples(Projects projects, DatasetIntake datasets, Runs runs, @All List<ExamplePart> parts) {
        this.projects = projects;
        this.datasets = datasets;
        this.runs = runs;
        this.parts = parts;
    }

    Project create() {
        Project project = projects.create("Example (synthetic data)");
        Example example = new Example(project, datasets, runs);
        parts.forEach(part -> part.addTo(example));
        return project;
    }
}
