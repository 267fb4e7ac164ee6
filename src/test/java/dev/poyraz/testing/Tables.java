package dev.poyraz.testing;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Synthetic time series as text. */
public final class Tables {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private Tables() {}

    /** The time of a 10-minute step from the start of 2020. */
    public static String stamp(int step) {
        return STAMP.format(LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(10L * step));
    }

    /** Each row is a time and then the cells that {@code cells} gives. */
    public static String tenMinutes(String header, int rows, IntFunction<String> cells) {
        return rows(header, rows, step -> stamp(step) + "," + cells.apply(step));
    }

    public static String rows(String header, int rows, IntFunction<String> line) {
        return IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** A wind that wanders between 2 and 14 m/s, to two decimals. */
    public static double speedMs(int step) {
        return Math.round(800 + 600 * Math.sin(step / 9.0)) / 100.0;
    }

    /** What a 2 MW turbine makes of that wind, to one decimal. */
    public static double powerKw(int step) {
        return Math.round(20_000 * Math.min(1, Math.pow(speedMs(step) / 11.5, 3))) / 10.0;
    }
}
