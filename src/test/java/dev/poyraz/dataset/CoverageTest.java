package dev.poyraz.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poyraz.report.Section;
import dev.poyraz.report.Table;
import dev.poyraz.testing.Samples;
import dev.poyraz.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
    @TempDir
    Path folder;

    /** Counted with Python's csv module: 41,285 of the file's 46,945 rows have this speed, and the year has 52,560 ten minutes. */
    @Test
    void atM5ItIsAShareOfTheYearAndNotOfTheRows() throws IOException {
        String mast = Files.readString(
                Workbench.real("met-mast/nrel-m5/m5_2012-10_2013-09_13col.csv").path());

        assertThat(present(DatasetKind.CLIMATE, mast, "Speed (cup_ 80 m)"))
                .isCloseTo(100.0 * 41_285 / 52_560, within(0.05));
    }

    @Test
    void aTurbineThatEndsEarlyLowersIt() throws IOException {
        String farm = """
                Turbine,Time,Power (kW),Wind speed (m/s)
                T1,2020-01-20 00:00,500,7
                T1,2020-01-20 00:10,510,7.1
                T1,2020-01-20 00:20,520,7.2
                T1,2020-01-20 00:30,530,7.3
                T2,2020-01-20 00:00,500,7
                T2,2020-01-20 00:10,,7.1
                """;

        assertThat(present(DatasetKind.SCADA, farm, "Power (kW)")).isEqualTo(100.0 * 5 / 8);
    }

    @Test
    void aYearOfMonthsIsWhole() throws IOException {
        assertThat(present(DatasetKind.CLIMATE, Samples.monthly(), "WS50M")).isEqualTo(100);
    }

    @Test
    void aPlainTableHasOnlyRowsToGoBy() throws IOException {
        assertThat(present(DatasetKind.TABLE, "a,b\n1,2\n3,\n5,6\n7,8\n", "b")).isEqualTo(75);
    }

    private double present(DatasetKind kind, String file, String column) throws IOException {
        Table table = Section.table(
                        DatasetOverview.of(new Workbench(folder).dataset(kind, file), ReadingDetails.NONE), "columns")
                .orElseThrow();
        int place = table.columns().stream().map(Table.Column::title).toList().indexOf("Present");
        return table.rows().stream()
                .filter(row -> column.equals(row.get(0).text()))
                .findFirst()
                .orElseThrow()
                .get(place)
                .number();
    }
}
