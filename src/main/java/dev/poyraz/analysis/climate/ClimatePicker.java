package dev.poyraz.analysis.climate;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.web.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The climate data sets that a form offers, and those that it cannot, each with what it lacks. */
public record ClimatePicker(List<DatasetState> usable, List<String> unusable) {
    public static ClimatePicker in(String projectId, DatasetCatalog catalog) {
        List<DatasetState> usable = new ArrayList<>();
        List<String> unusable = new ArrayList<>();
        for (DatasetState state : catalog.all(projectId, DatasetKind.CLIMATE)) {
            Optional<String> lack = state.ready()
                    ? ClimateChannels.lack(state.series().description())
                    : Optional.of(state.version().status.excuse());
            lack.ifPresentOrElse(
                    reason -> unusable.add("\"" + state.name() + "\" " + reason + "."), () -> usable.add(state));
        }
        return new ClimatePicker(usable, unusable);
    }

    /** Whether the form names a data set that is not on offer. The list must not then fall back to another unnoticed. */
    public boolean lacks(Form form) {
        return !form.text("datasetId").isEmpty()
                && usable.stream().noneMatch(state -> form.has("datasetId", state.id()));
    }
}
