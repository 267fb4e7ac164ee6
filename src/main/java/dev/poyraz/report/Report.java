package dev.poyraz.report;

import java.util.List;
import java.util.Optional;

/**
 * A result in words, figures, charts and tables. All its texts are plain text. Reports are stored as JSON, so a
 * component may be added to these records, but not renamed or removed.
 *
 * @param finding the answer in one sentence
 * @param warnings what changes how far the answer can be trusted
 */
public record Report(String finding, List<KeyFigure> figures, List<String> warnings, List<Section> sections) {
    public List<Table> tables() {
        return sections.stream().flatMap(section -> section.tables().stream()).toList();
    }

    public List<Chart> charts() {
        return sections.stream().flatMap(section -> section.charts().stream()).toList();
    }

    public Optional<Chart> chart(String id) {
        return charts().stream().filter(chart -> chart.id().equals(id)).findFirst();
    }
}
