package dev.poyraz.siting.investor;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Shares of the energy that are lost. Those left out take a default. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Losses(
        @Schema(defaultValue = "0.05") @Nullable Double wakes,
        @Schema(defaultValue = "0.03") @Nullable Double availability,
        @Schema(defaultValue = "0.02") @Nullable Double electrical,
        @Schema(defaultValue = "0.02") @Nullable Double performance,
        @Schema(defaultValue = "0.01") @Nullable Double environment,
        @Schema(defaultValue = "0") @Nullable Double curtailment,
        @Schema(defaultValue = "0") @Nullable Double other) {
    public static final Losses USUAL = new Losses(null, null, null, null, null, null, null);

    List<Share> resolved() {
        return List.of(
                Share.of("losses.wakes", "Wakes of other turbines", wakes, 0.05),
                Share.of("losses.availability", "Downtime", availability, 0.03),
                Share.of("losses.electrical", "Cables and transformer", electrical, 0.02),
                Share.of("losses.performance", "Falling short of the curve", performance, 0.02),
                Share.of("losses.environment", "Icing and dirt", environment, 0.01),
                Share.of("losses.curtailment", "Curtailment", curtailment, 0),
                Share.of("losses.other", "Other", other, 0));
    }
}
