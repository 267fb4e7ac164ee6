package dev.poyraz.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poyraz.dataset.nasa.NasaPower;
import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.dataset.series.Channel;
import dev.poyraz.dataset.series.SeriesDescription;
import dev.poyraz.dataset.store.StoredSeries;
import dev.poyraz.platform.Randoms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads files without the application round them. */
public record Workbench(Path folder) {
    /** A series, and what its reading had to say. */
    public record Read(StoredSeries series, ReadingLog log) {
        public SeriesDescription description() {
            return series.description();
        }

        public Channel channel(String name) {
            return description().channels().stream()
                    .filter(channel -> channel.signal().name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        /** Of all units, one after the other. */
        public double[] values(String name) {
            DoubleStream.Builder values = DoubleStream.builder();
            series.forEachUnit(
                    List.of(channel(name)),
                    unit -> Arrays.stream(unit.values(channel(name))).forEach(values));
            return values.build().toArray();
        }

        public List<String> times() {
            List<String> times = new ArrayList<>();
            series.forEachUnit(
                    List.of(),
                    unit -> Arrays.stream(unit.epochSeconds())
                            .forEach(second ->
                                    times.add(Instant.ofEpochSecond(second).toString())));
            return times;
        }
    }

    public static SourceFile real(String path) {
        Path file = Prerequisites.realFile(path);
        return new SourceFile(file.getFileName().toString(), file);
    }

    public SourceFile file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    public SourceFile file(String name, byte[] content) {
        try {
            return new SourceFile(name, Files.write(folder.resolve(Randoms.id()), content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads texts as the files 1.csv, 2.csv and so on. */
    public Read climate(String... contents) {
        return climate(IntStream.range(0, contents.length)
                .mapToObj(i -> file((i + 1) + ".csv", contents[i]))
                .toArray(SourceFile[]::new));
    }

    public Read climate(SourceFile... files) {
        try {
            ReadingLog log = new ReadingLog();
            return new Read(
                    NasaPower.read(List.of(files), Files.createDirectory(folder.resolve(Randoms.id())), log), log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
