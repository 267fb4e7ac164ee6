package dev.poyraz.web;

import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** Gives a resource all text fields of the form that was posted. The guard against forged forms has read it by then. */
public final class PostedForm {
    private PostedForm() {}

    public static Form current() {
        Form form = new Form();
        FormData data = CurrentRequestManager.get().getFormData();
        if (data != null) {
            for (String field : data) {
                form.withAll(
                        field,
                        data.get(field).stream()
                                .filter(value -> !value.isFileItem())
                                .map(FormValue::getValue)
                                .toList());
            }
        }
        return form;
    }
}
