package dev.poyraz.analysis.surrogate;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.poyraz.series.Dated;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Which model is applied to which data. */
@Schema(name = "PredictionParameters")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PredictionParameters(
        @Schema(required = true, description = "A data set of the kind model") @Nullable
        String modelDatasetId,

        @Schema(required = true, description = "Climate data, or SCADA for a power curve") @Nullable
        String datasetId,

        @Nullable Double shearExponent,
        @Nullable Double roughnessLengthM,
        @Nullable Double elevationM,
        @Nullable Double measurementHeightM,

        @Schema(description = Dated.FROM, format = "date") @Nullable
        String from,

        @Schema(description = Dated.TO, format = "date") @Nullable
        String to)
        implements Dated {}
