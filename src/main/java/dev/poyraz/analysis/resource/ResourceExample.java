package dev.poyraz.analysis.resource;

import dev.poyraz.example.Example;
import dev.poyraz.example.ExamplePart;
import jakarta.enterprise.context.ApplicationScoped;

/** The example project's wind resource. */
@ApplicationScoped
class ResourceExample implements ExamplePart {
    private final ResourceAnalysis analysis;

    ResourceExample(ResourceAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public void addTo(Example example) {
        example.queue(
                analysis,
                "The wind on the coast",
                new ResourceParameters(example.coast(), null, null, null, null, null, null, null, null, null));
    }
}
