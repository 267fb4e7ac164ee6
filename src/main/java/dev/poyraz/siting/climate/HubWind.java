package dev.poyraz.siting.climate;

import static java.util.Objects.requireNonNull;

import dev.poyraz.science.wind.Shear;
import dev.poyraz.science.wind.ShearFit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A site's wind at the hub: the speed at the measured height nearest to it, sheared up or down. */
final class HubWind {
    private final ClimateChannels.Anemometer anemometer;
    private final double[] measuredMs;
    private final Shear shear;
    private final HubBasis.Source shearSource;
    private final double factor;
    private final List<ShearFit.Level> levels;

    private HubWind(
            ClimateChannels.Anemometer anemometer,
            Map<ClimateChannels.Anemometer, double[]> speeds,
            HubSettings settings) {
        this.anemometer = anemometer;
        this.measuredMs = requireNonNull(speeds.get(anemometer));
        Optional<Shear> given = settings.givenShear(anemometer.heightM());
        levels = speeds.entrySet().stream()
                .map(level -> new ShearFit.Level(level.getKey().heightM(), level.getValue()))
                .toList();
        Optional<Shear.PowerLaw> fitted = ShearFit.of(levels);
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

    Optional<Shear.PowerLaw> fitted(IntStream rows) {
        return ShearFit.of(levels, rows);
    }

    Shear shear() {
        return shear;
    }

    HubBasis.Source shearSource() {
        return shearSource;
    }

    private static long present(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
    }
}
