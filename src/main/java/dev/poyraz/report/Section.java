package dev.poyraz.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A part of a report. Its paragraphs come first, then its charts, tables and facts. */
public record Section(String title, List<String> paragraphs, List<Chart> charts, List<Table> tables, List<Fact> facts) {
    public static Section titled(String title) {
        return new Section(title, List.of(), List.of(), List.of(), List.of());
    }

    public static Optional<Table> table(List<Section> sections, String id) {
        return sections.stream()
                .flatMap(section -> section.tables.stream())
                .filter(table -> table.id().equals(id))
                .findFirst();
    }

    public Section with(String paragraph) {
        return new Section(title, plus(paragraphs, paragraph), charts, tables, facts);
    }

    public Section with(Chart chart) {
        return new Section(title, paragraphs, plus(charts, chart), tables, facts);
    }

    public Section with(Table table) {
        return new Section(title, paragraphs, charts, plus(tables, table), facts);
    }

    public Section with(String label, String text) {
        return new Section(title, paragraphs, charts, tables, plus(facts, new Fact(label, text)));
    }

    private static <T> List<T> plus(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
