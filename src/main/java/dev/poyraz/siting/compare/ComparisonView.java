package dev.poyraz.siting.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.report.Drawing;
import dev.poyraz.report.Report;
import dev.poyraz.report.Section;
import dev.poyraz.report.Table;
import dev.poyraz.web.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison as a query asks for it: {@code measure}, {@code pick} for the side-by-side, and {@code from} for the ranking. */
public final class ComparisonView {
    private static final int ROWS = 25;
    private static final int MOST_PICKED = 5;

    private final Comparison comparison;
    private final String address;
    private final List<String> runs;
    private final List<Candidate> picked;
    private final int from;

    @CheckedTemplate(basePath = "siting/compare")
    static class Templates {
        private Templates() {}

        static native TemplateInstance panel(ComparisonView view, @Nullable String pdfAddress);
    }

    /** A column that can be sorted by. */
    public record Heading(Measure measure, Table.Column column, boolean chosen, String query) {}

    /** A line of the ranking. */
    public record Line(String key, boolean picked, String name, List<Table.Shown> cells) {}

    /** The address answers a query with this view again, if that names the same runs. */
    public ComparisonView(List<Candidate> sites, String address, Form query) {
        comparison = new Comparison(sites, query.choice("measure", Measure.values()));
        this.address = address;
        runs = query.all("run");
        picked = comparison.ranked.stream()
                .filter(site -> query.has("pick", site.key()))
                .limit(MOST_PICKED)
                .toList();
        from = Math.max(0, Math.min(sites.size() - 1, requireNonNullElse(query.whole("from"), 0)));
    }

    public TemplateInstance panel(@Nullable String pdfAddress) {
        return Templates.panel(this, pdfAddress);
    }

    public Report report() {
        Section ranking = Section.titled("The sites compared").with(comparison.ranking(100));
        List<Section> sections =
                new ArrayList<>(List.of(comparison.map().map(ranking::with).orElse(ranking)));
        Optional.ofNullable(sideBySide()).ifPresent(sections::add);
        return new Report(comparison.finding(), List.of(), cautions(), sections);
    }

    public String address() {
        return address;
    }

    public List<String> runs() {
        return runs;
    }

    public @Nullable Drawing map() {
        return comparison.map().orElse(null);
    }

    public boolean many() {
        return comparison.ranked.size() > 1;
    }

    /** A single run's report has them already. */
    public List<String> cautions() {
        return runs.isEmpty()
                ? List.of()
                : Stream.concat(
                                comparison.cautions().stream(),
                                comparison.ranked.stream().anyMatch(Candidate::screening)
                                        ? Stream.of(
                                                "Figures from reanalysis alone are for screening. Each run's own report says how far to trust it.")
                                        : Stream.empty())
                        .toList();
    }

    public List<Heading> headings() {
        List<Table.Column> columns = comparison.ranking(0).columns();
        return IntStream.range(0, comparison.measures.size())
                .mapToObj(place -> {
                    Measure measure = comparison.measures.get(place);
                    return new Heading(
                            measure, columns.get(place + 1), measure == comparison.measure, query(measure, 0));
                })
                .toList();
    }

    public List<Line> lines() {
        List<List<Table.Shown>> rows = comparison.ranking(from + ROWS).shown();
        return IntStream.range(from, rows.size())
                .mapToObj(place -> {
                    Candidate site = comparison.ranked.get(place);
                    return new Line(
                            site.key(),
                            picked.contains(site),
                            rows.get(place).get(0).text(),
                            rows.get(place).subList(1, rows.get(place).size()));
                })
                .toList();
    }

    /** Those that are picked, but on another page of the ranking. */
    public List<String> pickedElsewhere() {
        List<Candidate> shown = comparison.ranked.subList(from, Math.min(comparison.ranked.size(), from + ROWS));
        return picked.stream()
                .filter(site -> !shown.contains(site))
                .map(Candidate::key)
                .toList();
    }

    public @Nullable Section sideBySide() {
        return picked.size() < 2 ? null : comparison.sideBySide(picked);
    }

    public int from() {
        return from;
    }

    public String query() {
        return query(comparison.measure, from);
    }

    public @Nullable String better() {
        return from == 0 ? null : query(comparison.measure, Math.max(0, from - ROWS));
    }

    public @Nullable String worse() {
        return from + ROWS >= comparison.ranked.size() ? null : query(comparison.measure, from + ROWS);
    }

    private String query(Measure measure, int first) {
        return Stream.of(
                        runs.stream().map(run -> "run=" + URLEncoder.encode(run, UTF_8)),
                        picked.stream().map(site -> "pick=" + site.key()),
                        Stream.of("measure=" + measure, "from=" + first))
                .flatMap(some -> some)
                .collect(Collectors.joining("&"));
    }
}
