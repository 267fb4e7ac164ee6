package dev.poyraz.science.exergy;

import dev.poyraz.science.air.Air;
import dev.poyraz.science.turbine.Mars250;
import dev.poyraz.science.turbine.Turbine;
import java.util.function.DoubleUnaryOperator;

/**
 * The exergy of a turbine as Mengi and Metlek (2020) compute it, faults included: the outlet temperature is a wind
 * chill, and the result can be negative. It serves comparison with the paper and never feeds yield or money.
 *
 * @param maximumKw the paper's Emax against wind speed
 */
public record MengiMetlek(double sweptAreaM2, DoubleUnaryOperator maximumKw) {
    private static final double BETZ_AS_PRINTED = 0.59;
    private static final double HEAT_CAPACITY = 1005; // J/(kg K)

    /** The paper's quantities for one record. */
    public record Terms(
            double maximumKw,
            double producedKw,
            double outletSpeedMs,
            double outletTemperatureC,
            double thermalKw,
            double pressureKw) {

        public double exergyKw() {
            return producedKw + thermalKw + pressureKw;
        }
    }

    /** With the turbine's curve up to cut-out, or the paper's own polynomial in its place. */
    public static MengiMetlek of(Turbine turbine, boolean polynomial) {
        DoubleUnaryOperator curve = polynomial ? Mars250::polynomialKw : turbine.curve()::powerKw;
        return new MengiMetlek(
                turbine.sweptAreaM2(), speed -> speed > turbine.cutOutMs() ? 0 : curve.applyAsDouble(speed));
    }

    /** The entropy term has the sign of the paper's equation 15; its equation 23 misprints it. */
    public Terms at(double speedMs, Air surface) {
        double massPerMetre = surface.density() * sweptAreaM2;
        double maximumW = 1000 * maximumKw.applyAsDouble(speedMs);
        double producedW = 0.5 * massPerMetre * speedMs * speedMs * speedMs * BETZ_AS_PRINTED;
        double outletMs = Math.cbrt(Math.max(0, 2 * (maximumW - producedW) / (massPerMetre * BETZ_AS_PRINTED)));
        double massFlow = massPerMetre * (speedMs + outletMs) / 2;

        double inletK = surface.temperatureK();
        double outletC = windChillC(inletK - Air.ZERO_CELSIUS_K, speedMs);
        double outletK = outletC + Air.ZERO_CELSIUS_K;
        double thermalW = massFlow * HEAT_CAPACITY * ((outletK - inletK) - inletK * Math.log(outletK / inletK));

        double outletPa = surface.pressurePa() - surface.density() * speedMs * speedMs / 2;
        double pressureW = massFlow * Air.GAS_CONSTANT * inletK * Math.log(outletPa / surface.pressurePa());
        return new Terms(maximumW / 1000, producedW / 1000, outletMs, outletC, thermalW / 1000, pressureW / 1000);
    }

    private static double windChillC(double temperatureC, double speedMs) {
        double wind = Math.pow(speedMs, 0.16);
        return 13.126 + 0.6215 * temperatureC - 13.948 * wind + 0.48615 * temperatureC * wind;
    }
}
