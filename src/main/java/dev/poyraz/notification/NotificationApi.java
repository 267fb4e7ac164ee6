package dev.poyraz.notification;

import dev.poyraz.platform.Page;
import dev.poyraz.web.Api;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

/** Notifications in the API. */
@Path(Api.ROOT + "/notifications")
@Tag(name = "Schedules")
public class NotificationApi {
    /** The path is that of the page that it is about. */
    public record NotificationView(
            String id, String projectId, Instant createdAt, String title, String body, String path, boolean seen) {}

    private final Notifications notifications;

    NotificationApi(Notifications notifications) {
        this.notifications = notifications;
    }

    @GET
    @Operation(summary = "List your notifications, newest first")
    public Page<NotificationView> list(
            @RestQuery @DefaultValue("1") int page, @RestQuery @DefaultValue("50") int size) {
        return notifications
                .list(page, size)
                .map(each -> new NotificationView(
                        each.id, each.projectId, each.createdAt, each.title, each.body, each.path, each.seen));
    }
}
