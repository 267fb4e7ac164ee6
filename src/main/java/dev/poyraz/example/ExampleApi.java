package dev.poyraz.example;

import dev.poyraz.project.ProjectApi;
import dev.poyraz.web.Api;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

/** The example project in the API. */
@Path(Api.ROOT + "/example")
@Tag(name = "Projects")
public class ExampleApi {
    private final Examples examples;

    ExampleApi(Examples examples) {
        this.examples = examples;
    }

    @POST
    @ResponseStatus(201)
    @Operation(operationId = "createExample", summary = "Create a project with synthetic data sets and runs on them")
    public ProjectApi.ProjectView create() {
        return ProjectApi.ProjectView.of(examples.create());
    }
}
