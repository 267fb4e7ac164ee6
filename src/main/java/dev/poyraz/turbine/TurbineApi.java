package dev.poyraz.turbine;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.project.Projects;
import dev.poyraz.science.turbine.BetzCheck;
import dev.poyraz.science.turbine.PowerCurve;
import dev.poyraz.science.turbine.Turbine;
import dev.poyraz.web.Api;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Turbines in the API. */
@Path(Api.ROOT)
@Tag(name = "Turbines")
public class TurbineApi {
    /** A turbine with its curve and Betz check. */
    public record TurbineView(
            @Nullable String library,
            String name,
            double ratedPowerKw,
            double sweptAreaM2,
            double cutOutMs,
            boolean passesBetz,
            BetzCheck betz,
            List<String> warnings,
            List<PowerCurve.Point> points) {

        static TurbineView of(ChosenTurbine chosen) {
            Turbine turbine = chosen.turbine();
            BetzCheck betz = BetzCheck.of(turbine);
            LibraryTurbine library = chosen.library();
            return new TurbineView(
                    library == null ? null : library.id(),
                    chosen.name(),
                    turbine.ratedPowerKw(),
                    turbine.sweptAreaM2(),
                    turbine.cutOutMs(),
                    betz.passes(),
                    betz,
                    chosen.warnings(),
                    turbine.curve().points());
        }
    }

    /** The library. */
    public record TurbineList(List<TurbineView> items) {}

    private final Projects projects;
    private final DatasetCatalog catalog;

    TurbineApi(Projects projects, DatasetCatalog catalog) {
        this.projects = projects;
        this.catalog = catalog;
    }

    @GET
    @Path("turbines")
    @Operation(summary = "List the library's turbines")
    public TurbineList library() {
        return new TurbineList(Arrays.stream(LibraryTurbine.values())
                .map(turbine -> TurbineView.of(turbine.chosen()))
                .toList());
    }

    @POST
    @Path("projects/{projectId}/turbine-check")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Get any turbine's curve and Betz check; nothing is stored")
    public TurbineView check(@RestPath String projectId, @Nullable TurbineChoice choice) {
        return TurbineView.of(ChosenTurbine.of(choice, catalog.newestIn(projects.get(projectId).id)));
    }
}
