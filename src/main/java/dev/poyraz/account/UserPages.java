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

/** The page on which admins give other people an account. */
@Path("/users")
public class UserPages {
    @CheckedTemplate(basePath = "account")
    static class Templates {
        private Templates() {}

        static native TemplateInstance users(List<Account> users, Form form);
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

    private Response page(Form form) {
        return form.reply(Templates.users(accounts.all(), form));
    }
}
