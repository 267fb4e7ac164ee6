package dev.poyraz.reading.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.Reading;
import dev.poyraz.platform.Refusal;
import dev.poyraz.science.pair.GainModel;
import dev.poyraz.science.pair.GainTable;
import dev.poyraz.testing.Workbench;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GainFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "angle,gain\n0,1.1\n90,0.5\n180,1.2\n270,0.6\n360,1.1\n",
                "Kazanç;Açı\n0,6;-90\n1,1;0\n0,5;90\n1,2;180\n",
                "0\t110\n90\t50\n180\t120\n270\t60\n",
                "# a note\nrun,Angle (deg),Gain\n1,0,1.1\n2,90,0.5\n3,180,1.2\n4,270,0.6\n"
            })
    void layoutsReadAlike(String text) {
        GainTable table = read(text).gains();

        assertThat(table.at(45)).isCloseTo(0.8, within(1e-12));
        assertThat(table.at(-45)).isCloseTo(0.85, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,1.1 90,0.5 180,1.1 | no gain between 180° and 0°",
                "0,0.08 90,-0.5 180,0.1 270,-0.5 | 1.08 for 8% more",
                "0,0.22 90,0.11 180,0.22 270,0.11 | multiple of a lone turbine",
                "0,1.1 1.57,0.5 3.14,1.1 4.71,0.5 | in degrees",
                "0,1.1 90,0.5 180,1.1 270,0.5 360,0.7 | both 0.7 and 1.1",
                "0,1.1 10,1 20,1 30,1 40,1 50,1 130,1 240,1 | no gain between",
                "0,1.O8 90,0.5 180,1.1 270,0.5 | on line 2",
                "0,1.1 90,x 180,1.1 270,0.5 | on line 3"
            })
    void whatWouldMisleadIsRefused(String rows, String cause) {
        assertThatThrownBy(() -> read("angle,gain\n" + rows.replace(' ', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anotherAngleConventionIsPointedOut() {
        assertThat(read("0,0.5\n90,1.1\n180,0.5\n270,1.1\n").warnings())
                .last()
                .asString()
                .contains("add 90°");
    }

    @Test
    void theBuiltInModelIsNearTheSimulatedWindspirePair() {
        GainTable table = new Workbench(folder)
                .reading(DatasetKind.GAIN_TABLE, Workbench.real("vawt/windspire_pair_cfd_gain_vs_angle.csv"))
                .gains();

        double meanSquare = table.points().stream()
                .mapToDouble(point -> Math.pow(point.gain() - GainModel.USUAL.at(point.angleDeg()), 2))
                .average()
                .orElseThrow();

        assertThat(Math.sqrt(meanSquare)).isLessThan(0.021);
    }

    private Reading read(String text) {
        Workbench files = new Workbench(folder);
        return files.reading(DatasetKind.GAIN_TABLE, files.file("gains.csv", text));
    }
}
