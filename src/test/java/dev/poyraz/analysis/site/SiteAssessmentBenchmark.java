package dev.poyraz.analysis.site;

import dev.poyraz.example.SyntheticClimate;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.series.store.StoredSeries;
import dev.poyraz.testing.Samples;
import dev.poyraz.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A whole assessment of five years of hours, from the Parquet file to the report. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SiteAssessmentBenchmark {
    private static final Path KARACHI = Path.of("../shared/data/nasa-power/hourly_point_karachi_2020_2024.csv");

    private Path folder;
    private StoredSeries series;

    /** Uses the real Karachi file where it is present, and as many synthetic hours where it is not. */
    @Setup(Level.Trial)
    public void read() throws IOException {
        folder = Files.createTempDirectory("poyraz-benchmark");
        series = new Workbench(folder)
                .climate(Files.exists(KARACHI) ? Files.readString(KARACHI) : SyntheticClimate.hourly(2020, 5))
                .series();
    }

    @Benchmark
    public Object fiveYearsOfHours() {
        return SiteBench.assess("'hubHeightM': 80", series, Samples.turbine());
    }

    @TearDown(Level.Trial)
    public void clean() {
        DurableFiles.deleteTree(folder);
    }
}
