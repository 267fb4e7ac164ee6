package dev.poyraz.dataset;

import dev.poyraz.dataset.plot.Explorer;
import dev.poyraz.dataset.plot.Timeline;
import dev.poyraz.platform.Refusal;
import dev.poyraz.web.Form;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The charts on a data set's page, as its query picks them: any number of {@code unit} and {@code column}, by their numbers. */
@Path("/")
public class ExplorerPages {
    private final DatasetVersions versions;

    ExplorerPages(DatasetVersions versions) {
        this.versions = versions;
    }

    /** The time series in more detail, as the page asks for it when zoomed. */
    @GET
    @Path("datasets/{id}/trace")
    @Produces(MediaType.APPLICATION_JSON)
    public Timeline trace(@RestPath String id, @RestQuery long from, @RestQuery long to, UriInfo address) {
        return explorer(versions.standing(id), address)
                .orElseThrow(() -> Refusal.notFound("series"))
                .timeline(from, to);
    }

    static Optional<Explorer> explorer(DatasetState state, UriInfo address) {
        Form query = Form.of(address.getQueryParameters());
        return state.reading().series() == null
                ? Optional.empty()
                : Explorer.of(state.series(), numbers(query, "unit"), numbers(query, "column"));
    }

    /** The query that shows again what a form was sent from; empty, or with its question mark. */
    static String queryIn(Form form) {
        String query = Stream.of("unit", "column")
                .flatMap(field -> numbers(form, field).stream().map(number -> field + "=" + number))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? "" : "?" + query;
    }

    private static List<Integer> numbers(Form form, String field) {
        return form.all(field).stream()
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .distinct()
                .toList();
    }
}
