package dev.poyraz.notification;

import dev.poyraz.platform.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;

/** The caller's notifications. */
@Path("/notifications")
public class NotificationPages {
    @CheckedTemplate(basePath = "notification")
    static class Templates {
        private Templates() {}

        static native TemplateInstance list(Page<Notification> notifications);

        static native TemplateInstance count(long unseen);
    }

    private final Notifications notifications;

    NotificationPages(Notifications notifications) {
        this.notifications = notifications;
    }

    @GET
    public TemplateInstance list(@RestQuery @DefaultValue("1") int page) {
        Page<Notification> shown = notifications.list(page, Page.USUAL_SIZE);
        notifications.markSeen(shown.items());
        return Templates.list(shown);
    }

    /** For the bar at the top of every page. */
    @GET
    @Path("count")
    public TemplateInstance count() {
        return Templates.count(notifications.unseen());
    }
}
