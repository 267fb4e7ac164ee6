package dev.poyraz.account;

import dev.poyraz.platform.Refusal;
import dev.poyraz.web.Form;
import dev.poyraz.web.PostedForm;
import dev.poyraz.web.Redirect;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The page on which admins manage accounts. */
@Path("/users")
public class UserPages {
    @CheckedTemplate(basePath = "account")
    static class Templates {
        private Templates() {}

        static native TemplateInstance users(List<Account> users, Form form, @Nullable String reset);
    }

    private final Caller caller;
    private final Accounts accounts;

    UserPages(Caller caller, Accounts accounts) {
        this.caller = caller;
        this.accounts = accounts;
    }

    @GET
    public Response list() {
        caller.requireAdmin();
        return page(new Form());
    }

    @POST
    public Response create() {
        Form form = PostedForm.current();
        caller.requireAdmin();
        try {
            accounts.create(form.text("email"), form.verbatim("password"), form.has("admin", "on"));
            return Redirect.to("/users");
        } catch (Refusal refusal) {
            return page(form.refused(refusal));
        }
    }

    @POST
    @Path("{id}/reset")
    public TemplateInstance reset(@RestPath String id) {
        String password = accounts.reset(another(id));
        return Templates.users(accounts.all(), new Form(), password);
    }

    @POST
    @Path("{id}/disable")
    public Response disable(@RestPath String id) {
        accounts.disable(another(id), true);
        return Redirect.to("/users");
    }

    @POST
    @Path("{id}/enable")
    public Response enable(@RestPath String id) {
        accounts.disable(another(id), false);
        return Redirect.to("/users");
    }

    /** So the server always keeps an admin who can sign in. */
    private String another(String id) {
        caller.requireAdmin();
        if (id.equals(caller.account().id)) {
            throw Refusal.conflict("Only another admin can do this to your account.");
        }
        return id;
    }

    private Response page(Form form) {
        return form.reply(Templates.users(accounts.all(), form, null));
    }
}
