package dev.poyraz.reading.wasp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.science.wind.FrequencyTable;
import dev.poyraz.science.wind.WindSamples;
import dev.poyraz.testing.Workbench;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TabFileTest {
    private static final String TAB =
            "Synthetic\n38.8 26.9 30\n4 2.0 45\n10 20 30 40\n1 500 0 250 1000\n3 500 1000 750 0\n";

    @TempDir
    Path folder;

    @Test
    void theSpeedFactorAndTheFirstSectorsCentreApply() {
        FrequencyTable table = read(TAB);

        assertThat(table.upperSpeedsMs()).containsExactly(2.0, 6.0);
        assertThat(table.centreDeg(3)).isEqualTo(315);
        // 52.5% of the time at a mean of 1 m/s, and the rest at 4.
        assertThat(meanSpeed(table)).isCloseTo(0.525 + 4 * 0.475, within(1e-9));
    }

    @Test
    void countsNeedNoLineOfPercentages() {
        assertThat(meanSpeed(read("\n38,8\t26,9\t30\n4 1 0 1\n2 2 0 3 16\n6 2 8 9 0\n")))
                .isCloseTo(0.525 + 4 * 0.475, within(1e-9));
    }

    @Test
    void aFileThatIsCutOffIsRefused() {
        assertThatThrownBy(() -> read(TAB.replace("3 500 1000 750 0", "2 100 100 100 0")))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> read(TAB.replace(" 750 0", ""))).hasMessageContaining("5 numbers on line 6");
    }

    @Test
    void aWrittenTableReadsBack() {
        FrequencyTable table = read(TAB);

        FrequencyTable back = read(TabFile.write("Çeşme", table));

        assertThat(back)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                .isEqualTo(table);
    }

    @Test
    void aRealExportHasTheMeanThatItsTitleStates() {
        Workbench files = new Workbench(folder);

        assertThat(meanSpeed(files.reading(DatasetKind.CLIMATE, Workbench.real("wasp/brightwind_export_2025.tab"))
                        .frequencies()))
                .isCloseTo(6.764, within(0.005));
        assertThat(files.reading(DatasetKind.CLIMATE, Workbench.real("wasp/brightwind_export_old.tab"))
                        .frequencies()
                        .shares())
                .hasSize(12);
    }

    private FrequencyTable read(String text) {
        Workbench files = new Workbench(folder);
        return files.reading(DatasetKind.CLIMATE, files.file("wind.txt", text)).frequencies();
    }

    private static double meanSpeed(FrequencyTable table) {
        WindSamples wind = table.samples(1, 1.225);
        return wind.sum(sample -> wind.speedsMs[sample]);
    }
}
