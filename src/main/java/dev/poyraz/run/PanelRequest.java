package dev.poyraz.run;

import dev.poyraz.web.Form;
import java.nio.file.Path;

/** What an analysis gets to draw the interactive part of a result page: a finished run, and the page's query. */
public final class PanelRequest {
    private final Run run;
    private final RunFiles files;
    private final Form form;

    PanelRequest(Run run, RunFiles files, Form form) {
        this.run = run;
        this.files = files;
        this.form = form;
    }

    public String runId() {
        return run.id;
    }

    public Form form() {
        return form;
    }

    /** It may have been stored by an earlier version, and then lacks the components that were added since. */
    public <T> T result(Class<T> type) {
        return files.result(run, type);
    }

    public Path attachment(String name) {
        return files.attachment(run, name);
    }
}
