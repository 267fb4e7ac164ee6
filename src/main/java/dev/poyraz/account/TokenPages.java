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

/** The page on which users manage their own API tokens. */
@Path("/tokens")
public class TokenPages {
    @CheckedTemplate(basePath = "account")
    static class Templates {
        private Templates() {}

        static native TemplateInstance tokens(List<ApiToken> tokens, Form form, Tokens.@Nullable Issued issued);
    }

    private final Caller caller;
    private final Tokens tokens;

    TokenPages(Caller caller, Tokens tokens) {
        this.caller = caller;
        this.tokens = tokens;
    }

    @GET
    public Response list() {
        return page(new Form(), null);
    }

    @POST
    public Response issue() {
        Form form = PostedForm.current();
        try {
            return page(new Form(), tokens.issue(caller.account(), form.text("name")));
        } catch (Refusal refusal) {
            return page(form.refused(refusal), null);
        }
    }

    @POST
    @Path("{id}/revoke")
    public Response revoke(@RestPath String id) {
        tokens.revoke(caller.account(), id);
        return Redirect.to("/tokens");
    }

    private Response page(Form form, Tokens.@Nullable Issued issued) {
        return form.reply(Templates.tokens(tokens.of(caller.account()), form, issued));
    }
}
