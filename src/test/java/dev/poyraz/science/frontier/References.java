package dev.poyraz.science.frontier;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.poyraz.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results made with R's frontier, sfaR and Benchmarking, and with an independent likelihood. */
final class References {
    private References() {}

    static JsonNode json(String path) throws IOException {
        return new ObjectMapper()
                .readTree(Prerequisites.reference("frontier/" + path).toFile());
    }

    /** The columns of a CSV file, with NaN for text. */
    static Map<String, double[]> table(String path) throws IOException {
        List<List<String>> lines = Files.readAllLines(Prerequisites.reference("frontier/" + path)).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        Map<String, double[]> columns = new HashMap<>();
        IntStream.range(0, lines.get(0).size())
                .forEach(column -> columns.put(
                        lines.get(0).get(column),
                        lines.stream()
                                .skip(1)
                                .map(cells -> cells.get(column))
                                .mapToDouble(cell ->
                                        cell.matches("-?[\\d.]+(e[+-]?\\d+)?") ? Double.parseDouble(cell) : Double.NaN)
                                .toArray()));
        return columns;
    }

    static double[] numbers(JsonNode values) {
        return values.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    static double[] log(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    /** One of the simulated cross-sections of 14 turbines, with wind and rotor speed and perhaps generator speed. */
    static Sample section(Map<String, double[]> table, int number, int inputs) {
        List<double[]> columns = Stream.of("energy_mwh", "wind_ms", "rotor_rpm", "generator_rpm")
                .map(name -> log(Arrays.copyOfRange(table.get(name), 14 * number - 14, 14 * number)))
                .toList();
        return Sample.of(columns.get(0), columns.subList(1, 1 + inputs));
    }
}
