package dev.poyraz.run;

import dev.poyraz.project.Project;
import dev.poyraz.web.Form;
import io.quarkus.qute.TemplateInstance;

/** The fields in which an analysis's parameters are typed. */
public interface AnalysisForm<P> {
    /** The fields alone; the page supplies the form element, the error and the button. */
    TemplateInstance fields(Project project, Form form);

    P read(Form form);

    /** The form that would give these parameters, for running again with changes. */
    Form fill(P parameters);
}
