package dev.poyraz.example;

import dev.poyraz.web.Redirect;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The button that makes the example project. */
@Path("/example")
public class ExamplePages {
    private final Examples examples;

    ExamplePages(Examples examples) {
        this.examples = examples;
    }

    @POST
    public Response create() {
        return Redirect.to("/projects/" + examples.create().id + "/runs");
    }
}
