package dev.poyraz.turbine;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A turbine as a parameter. It has exactly one of {@code library}, {@code curveDatasetId} and a rating alone. */
@Schema(
        description =
                "One of: {library}; {ratedPowerKw, rotorDiameterM}; {curveDatasetId, rotorDiameterM or sweptAreaM2}. A WAsP curve brings its own diameter.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TurbineChoice(
        @Schema(examples = "mars-250") @Nullable String library,
        @Nullable String curveDatasetId,

        @Schema(description = "With an uploaded curve, the nameplate; defaults to the curve's peak") @Nullable
        Double ratedPowerKw,

        @Nullable Double rotorDiameterM,
        @Nullable Double sweptAreaM2,

        @Schema(description = "Defaults to the curve's last point") @Nullable
        Double cutOutMs) {

    public static TurbineChoice of(LibraryTurbine turbine) {
        return new TurbineChoice(turbine.id(), null, null, null, null, null);
    }

    public static TurbineChoice generic(double ratedPowerKw, double rotorDiameterM) {
        return new TurbineChoice(null, null, ratedPowerKw, rotorDiameterM, null, null);
    }

    public static TurbineChoice uploaded(String curveDatasetId, double rotorDiameterM) {
        return new TurbineChoice(null, curveDatasetId, null, rotorDiameterM, null, null);
    }
}
