package dev.poyraz.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what holds for every route: the token and the shape of errors. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class ApiDescription implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        APIResponse problem = OASFactory.createAPIResponse()
                .description("A refusal or failure")
                .content(OASFactory.createContent()
                        .addMediaType(
                                Problem.MEDIA_TYPE,
                                OASFactory.createMediaType()
                                        .schema(OASFactory.createSchema().ref("Problem"))));
        APIResponses responses = operation.getResponses().addAPIResponse("default", problem);
        responses.removeAPIResponse("400");
        // The scanner does not see @ResponseStatus.
        if (requireNonNullElse(operation.getOperationId(), "").startsWith("create")
                && responses.hasAPIResponse("200")) {
            responses
                    .addAPIResponse("201", responses.getAPIResponse("200").description("Created"))
                    .removeAPIResponse("200");
        }
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents()
                .addSecurityScheme("token", http("bearer"))
                .addSecurityScheme("password", http("basic"));
        document.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("token"));
    }

    private static SecurityScheme http(String scheme) {
        return OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme(scheme);
    }
}
