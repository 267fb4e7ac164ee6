package dev.poyraz.analysis.frontier;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a frontier run is asked. Columns go by their names in the table. */
@Schema(name = "FrontierParameters")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FrontierParameters(
        @Schema(required = true, description = "A table data set") @Nullable
        String datasetId,

        @Schema(required = true, description = "Its logarithm is taken") @Nullable
        String output,

        @Schema(required = true, description = "Their logarithms are taken") @Nullable
        List<String> inputs,

        @Schema(description = "Names each row's unit; panels need it") @Nullable
        String unit,

        @Schema(description = "Numbers, months or dates; a time-varying panel needs it") @Nullable
        String period,

        @Schema(
                description =
                        "By default inefficiency-effects if there are effects, a panel if units repeat, else a cross-section")
        @Nullable
        FrontierModel model,

        @Schema(description = "Half-normal by default, and truncated normal with effects") @Nullable
        FrontierDistribution distribution,

        @Schema(defaultValue = "cobb-douglas") @Nullable FrontierFunction function,

        @Schema(description = "Shift the frontier and enter without a logarithm, such as a trend or a dummy") @Nullable
        List<String> controls,

        @Schema(description = "Explain inefficiency, without a logarithm") @Nullable
        List<String> effects,

        @Schema(defaultValue = "true", description = "Whether the effects have a constant") @Nullable
        Boolean effectsConstant) {}
