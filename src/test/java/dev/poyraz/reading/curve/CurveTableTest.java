package dev.poyraz.reading.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.poyraz.platform.Refusal;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.science.exergy.SecondLaw;
import dev.poyraz.science.exergy.WeibullSpread;
import dev.poyraz.science.turbine.GenericTurbine;
import dev.poyraz.science.turbine.PowerCurve;
import dev.poyraz.science.turbine.Turbine;
import dev.poyraz.testing.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveTableTest {
    @TempDir
    Path folder;

    private Workbench bench;
    private ReadRequest request;
    private ReadingLog log;

    @BeforeEach
    void prepare() {
        bench = new Workbench(folder);
        request = bench.request();
        log = request.log();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Wind speed (m/s),Power (kW)\n4,50\n8.5,700\n12,2000",
                "power_kw,wind_speed_m_s,Cp\n2000,12,0.3\n50,4,0.2\n700,8.5,0.4",
                "Rüzgâr hızı [m/sn];Güç [MW]\n4;0,05\n8,5;0,7\n12;2",
                "Maker's curve\n\nSpeed\tPower\nkm/h\tW\n14.4\t50000\n30.6\t700000\n43.2\t2000000",
                "v P\n4 50\n8.5 700\n12 2000",
                "4,50\n8.5,700\n12,2000",
                "Wind speed,Power\n4,50000\n8.5,700000\n12,2000000",
                "Speed,Power 1.10 (kW),Power 1.225 (kW)\n4,40,50\n8.5,600,700\n12,1900,\"2,000\""
            })
    void readsOneCurveFromManyForms(String text) {
        List<PowerCurve.Point> points = read(text);

        assertThat(points.stream().mapToDouble(PowerCurve.Point::speedMs).toArray())
                .containsExactly(new double[] {4, 8.5, 12}, within(1e-9));
        assertThat(points.stream().mapToDouble(PowerCurve.Point::powerKw).toArray())
                .containsExactly(new double[] {50, 700, 2000}, within(1e-9));
    }

    @Test
    void keepsThrustAndStandbyPower() {
        assertThat(read("Speed (m/s),Power (kW),Ct (-)\n2,-0.5,\n4,50,0.8\n12,2000,0.4"))
                .containsExactly(
                        PowerCurve.Point.of(2, -0.5),
                        new PowerCurve.Point(4, 50, 0.8),
                        new PowerCurve.Point(12, 2000, 0.4));
        assertThat(log.warnings()).isEmpty();
    }

    @Test
    void saysWhenItAssumesThePowerUnit() {
        read("Speed,Power\n4,50\n8,700\n12,2000");

        assertThat(log.warnings()).singleElement().asString().contains("taken as kW", "2,000 kW");
    }

    @Test
    void aZeroAtTheSameSpeedIsAStep() {
        PowerCurve curve = new PowerCurve(read("Speed,Power (kW)\n4,0\n4,50\n12,2000\n25,2000\n25,0\n30,0"));

        assertThat(DoubleStream.of(3.99, 4, 25, 25.01).map(curve::powerKw)).containsExactly(0.0, 50.0, 2000.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Speed,Power (kW)/4,50/8,7OO/12,2000 | \"7OO\" on line 3",
                "Speed,Power (kW)/4,50/4,60/12,2000 | two powers at 4 m/s",
                "Speed,Power (kW)/4,50000/8,700000/12,2000000 | more than any turbine makes",
                "Speed,Power (hp)/4,50/8,700/12,2000 | unit is not known",
                "Speed,Power (kW)/14,50/43,700/90,2000 | too high for m/s",
                "Speed,Power A,Power B/4,1,2/8,3,4/9,5,6 | Several columns",
                "Angle,Gain/0,1/90,2/180,3 | \"Angle\" and \"Gain\"",
                "Speed,Power (kW)/4,50/8,700 | at least 3 points",
                "Speed,Power (kW)/4,50/8,5,700/12,2000 | more cells on line 3",
                "Speed;Power (kW)/4;50/8;700/12;2.000 | decimals or thousands"
            })
    void refusesWhatItCannotBeSureOf(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOfAny(Refusal.class, Question.Open.class)
                .hasMessageContainingAll("curve.csv", cause);
    }

    @Test
    void theGenericTurbineComesCloseToARealOneOfItsSize() {
        Turbine generic = GenericTurbine.of(2000, Turbine.discAreaM2(90));
        PowerCurve edp = bench.curve(Workbench.real("power-curves/edp_powercurve.csv"), request)
                .powerCurve();
        Turbine real = new Turbine(edp, generic.sweptAreaM2(), 2000, 25);

        for (double meanMs : new double[] {6, 7.5, 9}) {
            assertThat(meanKw(generic, meanMs)).isCloseTo(meanKw(real, meanMs), withinPercentage(2));
        }
    }

    private static double meanKw(Turbine turbine, double meanMs) {
        return new WeibullSpread(new SecondLaw(turbine, 0.92), 2)
                .at(meanMs, 1.225)
                .electricKw();
    }

    private List<PowerCurve.Point> read(String text) {
        return bench.curve(bench.file("curve.csv", text), request).points();
    }
}
