package dev.poyraz.siting.climate;

import dev.poyraz.platform.Bounds;
import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Refusal;
import dev.poyraz.science.wind.Shear;
import dev.poyraz.turbine.ChosenTurbine;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a climate series is brought to the hub. What is null is taken from the data, or else assumed.
 *
 * @param measurementHeightM of the wind speed, where the data state no height for any
 */
public record HubSettings(
        double hubHeightM,
        @Nullable Double measurementHeightM,
        @Nullable Double shearExponent,
        @Nullable Double roughnessLengthM,
        @Nullable Double elevationM) {

    private static final Bounds HUB = new Bounds("hubHeightM", "The hub height", 2, 300, "m");
    private static final Bounds MEASUREMENT = new Bounds("measurementHeightM", "The measurement height", 1, 500, "m");
    private static final Bounds EXPONENT = new Bounds("shearExponent", "The shear exponent", -0.2, 0.7, "");
    private static final Bounds ROUGHNESS = new Bounds("roughnessLengthM", "The roughness length", 0.0001, 3, "m");
    private static final Bounds ELEVATION = new Bounds("elevationM", "The elevation", -450, 6000, "m");

    public HubSettings {
        HUB.require(hubHeightM);
        MEASUREMENT.optional(measurementHeightM);
        EXPONENT.optional(shearExponent);
        ROUGHNESS.optional(roughnessLengthM);
        ELEVATION.optional(elevationM);
        if (shearExponent != null && roughnessLengthM != null) {
            throw Refusal.invalid(ROUGHNESS.field(), "Give a shear exponent or a roughness length, not both.");
        }
    }

    /** The height asked for, or else the turbine's usual one, checked against its rotor. */
    public static double hubHeightM(@Nullable Double asked, ChosenTurbine turbine) {
        double heightM = HUB.require(asked == null ? turbine.usualHubHeightM() : asked);
        if (heightM <= turbine.rotorDiameterM() / 2) {
            throw Refusal.invalid(
                    HUB.field(),
                    "A rotor of " + Digits.significant(turbine.rotorDiameterM())
                            + " m would strike the ground from a hub at " + Digits.plain(heightM)
                            + " m. Raise the hub.");
        }
        return heightM;
    }

    public HubSettings at(double otherHeightM) {
        return new HubSettings(otherHeightM, measurementHeightM, shearExponent, roughnessLengthM, elevationM);
    }

    /** The law that the user chose, if any. */
    public Optional<Shear> givenShear(double measuredM) {

        if (roughnessLengthM == null) {
            return Optional.ofNullable(shearExponent).map(Shear.PowerLaw::new);
        }
        double lowerM = Math.min(measuredM, hubHeightM);
        if (roughnessLengthM > lowerM / 5) {
            throw Refusal.invalid(
                    "roughnessLengthM",
                    "The log law holds only well above the roughness length, but "
                            + Digits.plain(roughnessLengthM) + " m is over a fifth of the " + Digits.plain(lowerM)
                            + " m at which the wind is measured or wanted. Give a smaller length, or a shear exponent.");
        }
        return Optional.of(new Shear.LogLaw(roughnessLengthM));
    }
}
