package dev.poyraz.analysis.site;

import dev.poyraz.analysis.site.SiteResult.Site;
import dev.poyraz.report.Section;
import dev.poyraz.report.Table;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A result's sites by annual energy, and the unit in which the report gives energy. */
record RankedSites(List<Site> all) {
    /** A month, year or other part of one site. */
    record Part<T>(Site site, T value) {}

    static RankedSites of(SiteResult result) {
        return new RankedSites(result.sites().stream()
                .sorted(Comparator.comparingDouble(Site::grossAepMwh).reversed())
                .toList());
    }

    Site best() {
        return all.get(0);
    }

    boolean many() {
        return all.size() > 1;
    }

    /** What a title adds to say that it is about the best site alone. */
    String atBest() {
        return many() ? " at " + best().name() : "";
    }

    <T> List<Part<T>> each(Function<Site, List<T>> parts) {
        return all.stream()
                .flatMap(site -> parts.apply(site).stream().map(part -> new Part<>(site, part)))
                .toList();
    }

    /** Adds a table of the best site's parts and, with many sites, one of all their parts to download. */
    <T> Section withTables(
            Section section,
            String id,
            String title,
            Function<Site, List<T>> parts,
            UnaryOperator<Table.Builder<Part<T>>> columns) {
        List<Part<T>> ofBest = new RankedSites(List.of(best())).each(parts);
        Section shown = section.with(
                columns.apply(Table.of(id, title + atBest(), ofBest)).build());
        if (!many()) {
            return shown;
        }
        Table.Builder<Part<T>> ofAll = Table.of(id + "-all-sites", title + ", all sites", each(parts))
                .text("Site", part -> part.site().name());
        return shown.with(columns.apply(ofAll).showing(0).build());
    }
}
