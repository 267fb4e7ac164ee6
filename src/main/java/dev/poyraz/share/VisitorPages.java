package dev.poyraz.share;

import dev.poyraz.platform.Page;
import dev.poyraz.run.FinishedRun;
import dev.poyraz.run.Run;
import dev.poyraz.run.RunDownloads;
import dev.poyraz.run.RunViews;
import dev.poyraz.web.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** All that a link's visitor can reach. None of it changes anything. */
@Path("/shared/{secret}")
public class VisitorPages {
    @CheckedTemplate(basePath = "share")
    static class Templates {
        private Templates() {}

        static native TemplateInstance project(String root, String name, Page<Run> runs, List<Visits.Shared> datasets);

        static native TemplateInstance run(
                String root, String projectName, FinishedRun finished, RawString content, List<Visits.Shared> datasets);
    }

    private final Visits visits;
    private final RunViews views;
    private final RunDownloads downloads;

    VisitorPages(Visits visits, RunViews views, RunDownloads downloads) {
        this.visits = visits;
        this.views = views;
        this.downloads = downloads;
    }

    @GET
    public TemplateInstance open(@RestPath String secret, @RestQuery @DefaultValue("1") int page, UriInfo address) {
        ShareLink link = visits.link(secret);
        return link.runId != null
                ? run(secret, link.runId, address)
                : Templates.project(
                        "/shared/" + secret, visits.projectName(link), visits.runs(link, page), visits.files(link));
    }

    @GET
    @Path("runs/{id}")
    public TemplateInstance run(@RestPath String secret, @RestPath String id, UriInfo address) {
        return framed(secret, id, run -> views.result(run, Form.of(address.getQueryParameters())));
    }

    @GET
    @Path("runs/{id}/pages/{number}")
    public TemplateInstance page(@RestPath String secret, @RestPath String id, @RestPath int number) {
        return framed(secret, id, run -> views.page(run, number));
    }

    @GET
    @Path("runs/{id}/panel")
    @Produces(MediaType.TEXT_HTML)
    public String panel(@RestPath String secret, @RestPath String id, UriInfo address) {
        return views.panel(visits.run(secret, id), Form.of(address.getQueryParameters()));
    }

    @GET
    @Path("runs/{id}/report.pdf")
    public Response pdf(@RestPath String secret, @RestPath String id) {
        return downloads.pdf(visits.run(secret, id));
    }

    @GET
    @Path("runs/{id}/report.xlsx")
    public Response workbook(@RestPath String secret, @RestPath String id) {
        return downloads.workbook(visits.run(secret, id));
    }

    @GET
    @Path("runs/{id}/tables/{table}.csv")
    public Response table(@RestPath String secret, @RestPath String id, @RestPath String table) {
        return downloads.table(visits.run(secret, id), table);
    }

    @GET
    @Path("runs/{id}/charts/{chart}.svg")
    public Response chart(@RestPath String secret, @RestPath String id, @RestPath String chart) {
        return downloads.chart(visits.run(secret, id), chart);
    }

    @GET
    @Path("runs/{id}/attachments/{name}")
    public Response attachment(@RestPath String secret, @RestPath String id, @RestPath String name) {
        return downloads.attachment(visits.run(secret, id), name);
    }

    @GET
    @Path("files/{fileId}")
    public Response original(@RestPath String secret, @RestPath String fileId) {
        return visits.original(visits.link(secret), fileId);
    }

    private TemplateInstance framed(String secret, String id, Function<FinishedRun, RawString> content) {
        ShareLink link = visits.link(secret);
        FinishedRun run = visits.run(secret, id);
        return Templates.run(
                "/shared/" + secret,
                visits.projectName(link),
                run,
                content.apply(run),
                link.runId == null ? List.of() : visits.files(link));
    }
}
