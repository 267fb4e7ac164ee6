package dev.poyraz.account;

import dev.poyraz.platform.Refusal;
import dev.poyraz.web.Form;
import dev.poyraz.web.PostedForm;
import dev.poyraz.web.Redirect;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;

/** Where users change their own password. */
@Path("/account")
public class AccountPages {
    @CheckedTemplate(basePath = "account")
    static class Templates {
        private Templates() {}

        static native TemplateInstance account(Form form, boolean changed);
    }

    private final Caller caller;
    private final Accounts accounts;
    private final Sessions sessions;

    AccountPages(Caller caller, Accounts accounts, Sessions sessions) {
        this.caller = caller;
        this.accounts = accounts;
        this.sessions = sessions;
    }

    @GET
    public TemplateInstance show(@RestQuery boolean changed) {
        return Templates.account(new Form(), changed);
    }

    @POST
    public Response changePassword(RoutingContext request) {
        Form form = PostedForm.current();
        try {
            Account account = accounts.withPassword(caller.account().email, form.verbatim("current"), request)
                    .orElseThrow(() -> Refusal.invalid("current", "The present password is wrong."));
            accounts.setPassword(account.id, form.verbatim("password"));
            sessions.open(account, request);
            return Redirect.to("/account?changed=true");
        } catch (Refusal refusal) {
            return form.refused(refusal).reply(Templates.account(form, false));
        }
    }
}
