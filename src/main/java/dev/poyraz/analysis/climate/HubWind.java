package dev.poyraz.analysis.climate;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Refusal;
import dev.poyraz.report.Digits;
import dev.poyraz.science.wind.Shear;
import dev.poyraz.science.wind.ShearFit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A site's wind at the hub: the speed at the measured height nearest to it, sheared up or down. */
final class HubWind {
    private final ClimateChannels.Anemometer anemometer;
    private final double[] measuredMs;
    private final Shear shear;
    private final HubBasis.Source shearSource;
    private final double factor;

    private HubWind(
            ClimateChannels.Anemometer anemometer,
            Map<ClimateChannels.Anemometer, double[]> speeds,
            HubSettings settings) {
        this.anemometer = anemometer;
        this.measuredMs = requireNonNull(speeds.get(anemometer));
        Optional<Shear> given = given(settings, anemometer.heightM());
        Optional<Shear.PowerLaw> fitted = ShearFit.of(speeds.entrySet().stream()
                .map(level -> new ShearFit.Level(level.getKey().heightM(), level.getValue()))
                .toList());
        this.shear = given.orElse(fitted.orElse(Shear.ONE_SEVENTH));
        this.shearSource = given.isPresent()
                ? HubBasis.Source.GIVEN
                : fitted.isPresent() ? HubBasis.Source.DERIVED : HubBasis.Source.ASSUMED;
        this.factor = shear.factor(anemometer.heightM(), settings.hubHeightM());
    }

    /** An anemometer with under half the values of the fullest is left out: it would cost most of the record. */
    static Optional<HubWind> of(
            SiteRecords records, List<ClimateChannels.Anemometer> anemometers, HubSettings settings) {
        Map<ClimateChannels.Anemometer, double[]> speeds = new LinkedHashMap<>();
        anemometers.forEach(anemometer -> speeds.put(anemometer, records.values(anemometer.channel())));
        long most = speeds.values().stream().mapToLong(HubWind::present).max().orElse(0);
        speeds.values().removeIf(values -> most == 0 || 2 * present(values) < most);
        return speeds.keySet().stream()
                .min(Comparator.<ClimateChannels.Anemometer>comparingDouble(
                                anemometer -> Math.abs(anemometer.heightM() - settings.hubHeightM()))
                        .thenComparingDouble(anemometer -> -anemometer.heightM())
                        .thenComparingLong(anemometer -> -anemometer.channel().count()))
                .map(nearest -> new HubWind(nearest, speeds, settings));
    }

    /** NaN where the row has no speed. */
    double speedMs(int row) {
        return measuredMs[row] * factor;
    }

    ClimateChannels.Anemometer anemometer() {
        return anemometer;
    }

    Shear shear() {
        return shear;
    }

    HubBasis.Source shearSource() {
        return shearSource;
    }

    private static Optional<Shear> given(HubSettings settings, double measuredM) {
        Double roughnessM = settings.roughnessLengthM();
        if (roughnessM == null) {
            return Optional.ofNullable(settings.shearExponent()).map(Shear.PowerLaw::new);
        }
        double lowerM = Math.min(measuredM, settings.hubHeightM());
        if (roughnessM > lowerM / 5) {
            throw Refusal.invalid(
                    "roughnessLengthM",
                    "The log law holds only well above the roughness length, but "
                            + Digits.plain(roughnessM) + " m is over a fifth of the " + Digits.plain(lowerM)
                            + " m at which the wind is measured or wanted. Give a smaller length, or a shear exponent.");
        }
        return Optional.of(new Shear.LogLaw(roughnessM));
    }

    private static long present(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
    }
}
