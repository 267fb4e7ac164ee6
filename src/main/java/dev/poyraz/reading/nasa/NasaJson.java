package dev.poyraz.reading.nasa;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.text.TextEncoding;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.Unit;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a POWER reply in GeoJSON: a Feature for a point, a FeatureCollection for a region. */
final class NasaJson {
    private static final long LARGEST_BYTES = 40_000_000; // it is parsed whole
    private static final Pattern TIME_KEY = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})?(\\d{2})?");
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private final SourceFile file;
    private final NasaSeries series;

    NasaJson(SourceFile file, NasaSeries series) {
        this.file = file;
        this.series = series;
    }

    static boolean recognises(SourceFile file) {
        try (Reader text = TextEncoding.open(file, TextEncoding.of(file))) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            return first == '{';
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void read() {
        JsonNode root = parse();
        if (root.path("header").isTextual() || root.has("detail")) {
            List<String> messages = new ArrayList<>(root.path("detail").findValuesAsText("msg"));
            root.path("messages").forEach(message -> messages.add(message.asText()));
            throw file.refusal(
                    "is an error reply from NASA POWER, not data. It says: " + Names.fit(String.join(" ", messages)));
        }
        NasaHeader header = header(root);
        Iterable<JsonNode> features = root.has("features") ? root.path("features") : List.of(root);
        for (JsonNode feature : features) {
            JsonNode parameters = feature.path("properties").path("parameter");
            if (!parameters.isObject()) {
                throw file.refusal("is JSON, but not from NASA POWER: it has no \"properties.parameter\".");
            }
            int site = series.site(file, place(feature.path("geometry").path("coordinates")));
            parameters
                    .properties()
                    .forEach(parameter -> readParameter(header, site, parameter.getKey(), parameter.getValue()));
        }
    }

    private JsonNode parse() {
        if (file.size() > LARGEST_BYTES) {
            throw file.refusal("is JSON of over " + LARGEST_BYTES / 1_000_000 + " MB. Download it as CSV.");
        }
        try (Reader text = TextEncoding.open(file, TextEncoding.of(file))) {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            String where = e.getLocation() == null
                    ? ""
                    : " at line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            throw file.refusal("is not valid JSON" + where + ". It may have been cut short; download it again.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static NasaHeader header(JsonNode root) {
        JsonNode header = root.path("header");
        Map<String, String> units = new HashMap<>();
        root.path("parameters").properties().stream()
                .filter(parameter -> parameter.getValue().path("units").isTextual())
                .forEach(parameter -> units.put(
                        parameter.getKey(), parameter.getValue().path("units").asText()));
        String standard = header.path("time_standard").asText("").toUpperCase(Locale.ROOT);
        return new NasaHeader(
                "",
                null,
                header.path("fill_value").isNumber() ? header.path("fill_value").asDouble() : null,
                standard.equals("LST") || standard.equals("UTC") ? standard : "",
                NasaHeader.date(header.path("end").asText("")),
                units);
    }

    /** GeoJSON puts the longitude first. */
    private static @Nullable Unit place(JsonNode coordinates) {
        if (!coordinates.path(0).isNumber() || !coordinates.path(1).isNumber()) {
            return null;
        }
        double elevation = coordinates.path(2).asDouble(-999);
        return Unit.at(
                coordinates.path(1).asDouble(), coordinates.path(0).asDouble(), elevation == -999 ? null : elevation);
    }

    private void readParameter(NasaHeader header, int site, String code, JsonNode valuesByTime) {
        Map<Resolution, NasaSeries.Records> records = new EnumMap<>(Resolution.class);
        for (Map.Entry<String, JsonNode> entry : valuesByTime.properties()) {
            String key = entry.getKey();
            if (key.equals("ANN") || (key.length() == 6 && key.endsWith("13"))) {
                continue;
            }
            if (!entry.getValue().isNull()
                    && !(entry.getValue().isNumber()
                            && Double.isFinite(entry.getValue().asDouble()))) {
                throw file.refusal("has " + Names.quoted(entry.getValue().toString()) + " for " + Names.quoted(code)
                        + " at " + Names.quoted(key) + ", which is not a number.");
            }
            long time = time(key).toEpochSecond(ZoneOffset.UTC);
            records.computeIfAbsent(
                            resolution(key), resolution -> series.records(file, header, resolution, List.of(code)))
                    .add(site, time, entry.getValue().asDouble(Double.NaN));
        }
    }

    private static Resolution resolution(String key) {
        return switch (key.length()) {
            case 3 -> Resolution.CLIMATOLOGY;
            case 6 -> Resolution.MONTHLY;
            case 8 -> Resolution.DAILY;
            default -> Resolution.SUB_DAILY;
        };
    }

    private LocalDateTime time(String key) {
        if (NasaColumns.MONTHS.contains(key)) {
            return LocalDateTime.of(Resolution.CLIMATOLOGY_YEAR, NasaColumns.MONTHS.indexOf(key) + 1, 1, 0, 0);
        }
        Matcher parts = TIME_KEY.matcher(key);
        try {
            if (parts.matches()) {
                return LocalDateTime.of(
                        Integer.parseInt(parts.group(1)),
                        Integer.parseInt(parts.group(2)),
                        Integer.parseInt(requireNonNullElse(parts.group(3), "1")),
                        Integer.parseInt(requireNonNullElse(parts.group(4), "0")),
                        0);
            }
        } catch (DateTimeException e) {
            throw file.refusal("has the key " + Names.quoted(key) + ", a time that does not exist.");
        }
        throw file.refusal("has the key " + Names.quoted(key) + " where a time such as 202001 or 2020010100 belongs.");
    }
}
