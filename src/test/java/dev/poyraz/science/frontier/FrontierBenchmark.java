package dev.poyraz.science.frontier;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A half-normal panel of 120 periods and three inputs, from arrays to every row's score. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FrontierBenchmark {
    @Param({"100", "1000"})
    public int units;

    private SimulatedPanel panel;

    @Setup(Level.Trial)
    public void simulate() {
        panel = SimulatedPanel.of(units, 120, 1);
    }

    @Benchmark
    public Object fit() {
        return FrontierFit.of(panel.sample(), Inefficiency.HALF_NORMAL).efficiencies();
    }
}
