package dev.poyraz.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs the peers that benchmarks compare with. They are Debian's python3-numpy, python3-pandas and python3-sklearn. */
public final class Python {
    private Python() {}

    /** The numbers that a script prints. */
    public static double[] numbers(String script, Object... arguments) throws IOException, InterruptedException {
        Process python = new ProcessBuilder(Stream.concat(
                                Stream.of(System.getProperty("python", "/usr/bin/python3"), "-c", script),
                                Arrays.stream(arguments).map(String::valueOf))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(python.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(python.waitFor())
                .as("Benchmarks need NumPy, pandas and scikit-learn")
                .isZero();
        return Arrays.stream(printed.split("\\s+", 0))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** A temporary file of arrays one after the other, for {@code numpy.fromfile(path, ">f8")}. */
    public static Path file(double[]... arrays) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES
                * Arrays.stream(arrays).mapToInt(array -> array.length).sum());
        Arrays.stream(arrays).flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
        Path file = Files.write(Files.createTempFile("poyraz-benchmark", ".bin"), bytes.array());
        file.toFile().deleteOnExit();
        return file;
    }
}
