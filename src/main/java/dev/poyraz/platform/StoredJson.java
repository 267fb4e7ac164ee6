package dev.poyraz.platform;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** JSON that is kept in the database or the data folder. Each document is wrapped as {@code {format, content}}. */
public final class StoredJson {
    private static final int FORMAT = 1;

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private record Document<T>(int format, T content) {}

    private StoredJson() {}

    public static String write(Object content) {
        try {
            return MAPPER.writeValueAsString(new Document<>(FORMAT, content));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            Document<T> document =
                    MAPPER.readValue(json, MAPPER.getTypeFactory().constructParametricType(Document.class, type));
            if (document.format() != FORMAT) {
                throw Refusal.conflict("This was stored in format " + document.format()
                        + " by a newer Poyraz. Upgrade this server to open it.");
            }
            return document.content();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(Path file, Class<T> type) {
        try {
            return read(Files.readString(file), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
