package dev.poyraz.analysis.fetch;

import static java.util.Objects.requireNonNull;

import dev.poyraz.analysis.fetch.FetchParameters.Box;
import dev.poyraz.analysis.fetch.FetchParameters.Place;
import dev.poyraz.platform.Refusal;
import dev.poyraz.project.Project;
import dev.poyraz.project.Projects;
import dev.poyraz.report.Drawing;
import dev.poyraz.report.MapView;
import dev.poyraz.report.Sketch;
import dev.poyraz.report.Sketch.Spot;
import dev.poyraz.web.Form;
import dev.poyraz.web.PostedForm;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** The map in the form. It shows what has been typed, and {@code assets/site-picker.js} adds a site where it is clicked. */
@Path("/projects/{projectId}/site-picker")
public class SitePicker {
    private static final int MOST_DRAWN = 500;

    @CheckedTemplate(basePath = "analysis/fetch")
    static class Templates {
        private Templates() {}

        static native TemplateInstance picker(Project project, MapView view, Drawing drawing, String fault);
    }

    private final Projects projects;

    SitePicker(Projects projects) {
        this.projects = projects;
    }

    /** Changes nothing. It is posted because a long list of sites does not fit into an address. */
    @POST
    public TemplateInstance redraw(@RestPath String projectId) {
        return of(projects.get(projectId), PostedForm.current());
    }

    static TemplateInstance of(Project project, Form form) {
        List<Place> places = new ArrayList<>();
        List<Spot> corners = new ArrayList<>();
        String fault = "";
        try {
            Coordinates.parseAll(form.lines("points")).limit(MOST_DRAWN).forEachOrdered(places::add);
            Box box = FetchForm.box(form);
            if (box != null && box.south() != null && box.north() != null && box.west() != null && box.east() != null) {
                corners.addAll(List.of(
                        new Spot(box.west(), box.south()),
                        new Spot(box.west(), box.north()),
                        new Spot(box.east(), box.north()),
                        new Spot(box.east(), box.south())));
            }
        } catch (Refusal unreadable) {
            fault = unreadable.getMessage();
        }
        List<Spot> spots = places.stream()
                .map(place -> new Spot(requireNonNull(place.longitude()), requireNonNull(place.latitude())))
                .toList();
        MapView view =
                view(form, Stream.concat(spots.stream(), corners.stream()).toList());
        Sketch sketch = view.sketch(0);
        if (!corners.isEmpty()) {
            sketch.area(
                    corners.stream()
                            .map(corner -> view.spot(corner.y(), corner.x()))
                            .toList(),
                    Sketch.NONE,
                    Sketch.ORANGE,
                    "The box");
        }
        IntStream.range(0, spots.size())
                .forEach(place -> sketch.disc(
                        view.spot(spots.get(place).y(), spots.get(place).x()),
                        6,
                        Sketch.ORANGE,
                        Sketch.WHITE,
                        Coordinates.written(places.get(place))));
        return Templates.picker(project, view, sketch.titled("Map of the sites"), fault);
    }

    /** It follows what is typed, unless a button or a click moved it. */
    private static MapView view(Form form, List<Spot> all) {
        List<Double> now = form.numbers("view");
        if (form.optional("move") == null || now == null || now.size() != 3) {
            return MapView.of(all);
        }
        MapView view = new MapView(now.get(0), now.get(1), now.get(2));
        ToDoubleFunction<String> step = way -> form.has("move", way) ? 0.35 : 0;
        return new MapView(
                view.latitude() + view.heightDeg() * (step.applyAsDouble("north") - step.applyAsDouble("south")),
                view.longitude() + view.spanDeg() * (step.applyAsDouble("east") - step.applyAsDouble("west")),
                view.spanDeg() * (form.has("move", "in") ? 0.4 : form.has("move", "out") ? 2.5 : 1));
    }
}
