package dev.poyraz.run;

import java.nio.file.Path;
import java.util.function.Supplier;

/** A run that has succeeded, with what it stored. The caller's access has been checked. */
public final class FinishedRun {
    private final Run run;
    private final RunFiles files;

    FinishedRun(Run run, RunFiles files) {
        this.run = run;
        this.files = files;
    }

    public Run run() {
        return run;
    }

    /** Where its panel is asked for again. */
    public String panelAddress() {
        return "/runs/" + run.id + "/panel";
    }

    /** It may have been stored by an earlier version, and then lacks the components that were added since. */
    public <T> T result(Class<T> type) {
        return files.result(run, type);
    }

    public Path attachment(String name) {
        return files.attachment(run, name);
    }

    /** Something worked out from the result once, and then kept. Another type or meaning needs another name. */
    public <T> T derived(String name, Class<T> type, Supplier<T> derive) {
        return files.derived(run, name, type, derive);
    }
}
