package dev.poyraz.dataset;

import dev.poyraz.dataset.plot.Explorer;
import dev.poyraz.platform.Refusal;
import dev.poyraz.report.Chart;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The charts on a data set's page, as its query picks them. */
@Path("/")
public class ExplorerPages {
    private final Datasets datasets;

    ExplorerPages(Datasets datasets) {
        this.datasets = datasets;
    }

    /** The time series in more detail, as the page asks for it when zoomed. */
    @GET
    @Path("datasets/{id}/trace")
    @Produces(MediaType.APPLICATION_JSON)
    public Chart trace(@RestPath String id, @RestQuery long from, @RestQuery long to, UriInfo address) {
        return explorer(datasets.get(id), address)
                .orElseThrow(() -> Refusal.notFound("series"))
                .trace(from, to);
    }

    static Optional<Explorer> explorer(DatasetState state, UriInfo address) {
        return state.reading().series() == null
                ? Optional.empty()
                : Explorer.of(state.series(), number(address, "unit"), number(address, "column"));
    }

    private static @Nullable Integer number(UriInfo address, String name) {
        String text = address.getQueryParameters().getFirst(name);
        return text != null && text.matches("\\d{1,9}") ? Integer.valueOf(text) : null;
    }
}
