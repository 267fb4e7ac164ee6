package dev.poyraz.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;

/** A reply that the browser saves as a file. */
public final class Download {
    public static final String PDF = "application/pdf";
    public static final String CSV = "text/csv;charset=UTF-8";
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private Download() {}

    /**
     * The name may be any text: it goes out percent-encoded, with a plain fallback (RFC 6266).
     *
     * @param content bytes or a path
     */
    public static Response of(Object content, String mediaType, String fileName) {
        String name = fileName.replaceAll("[\\p{Cc}\\p{Cf}/\\\\:*?\"<>|]", "_");
        String plain = name.replaceAll("[^A-Za-z0-9 ._()-]", "_");
        String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20");
        return Response.ok(content, mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + encoded)
                .build();
    }
}
