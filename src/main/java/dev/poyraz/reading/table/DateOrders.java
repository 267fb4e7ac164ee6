package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.Conventions;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.time.DateEvidence;
import dev.poyraz.reading.time.DateOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Decides for each file whether its dates have the day or the month first, or asks. */
final class DateOrders {
    private final ReadRequest request;
    private final Map<TableFile, DateEvidence> byFile = new HashMap<>();
    private final Map<String, DateEvidence> byLayout = new HashMap<>();

    DateOrders(List<TableFile> files, ReadRequest request) {
        this.request = request;
        for (TableFile file : files) {
            if (file.firstYear == null
                    && file.firstRows.stream().map(file.time::stamp).anyMatch(stamp -> stamp != null && stamp.open())) {
                DateEvidence own = evidence(file);
                byFile.put(file, own);
                byLayout.computeIfAbsent(file.layout, any -> new DateEvidence()).addAll(own);
            }
        }
    }

    /** A file that cannot tell by itself, such as one of a single day, goes with the others of its layout. */
    void settle(TableFile file) {
        DateEvidence own = byFile.get(file);
        if (own == null) {
            return;
        }
        DateEvidence pooled = requireNonNull(byLayout.get(file.layout));
        file.order = choose(file, own, pooled);
        if (request.mapping().dateOrder() == null && !pooled.readsAlike()) {
            request.conventions().learn(file.layout, new Conventions.Layout(Map.of(), file.order, null));
        }
    }

    private static DateEvidence evidence(TableFile file) {
        DateEvidence evidence = new DateEvidence();
        try (Stream<Row> rows = file.records()) {
            rows.takeWhile(row -> !evidence.isDecisive())
                    .flatMap(row -> Stream.ofNullable(file.time.stamp(row)))
                    .forEach(evidence::add);
        }
        return evidence;
    }

    private DateOrder choose(TableFile file, DateEvidence own, DateEvidence pooled) {
        DateOrder chosen = request.mapping(file.file).dateOrder();
        List<DateOrder> possible = own.possible();
        if (chosen != null && possible.contains(chosen) && !request.reused()) {
            return chosen;
        }
        DateOrder usual = request.conventions().layout(file.layout).dateOrder();
        if (chosen == null && usual != null && possible.contains(usual)) {
            return usual;
        }
        List<DateOrder> likely =
                pooled.likely().stream().filter(possible::contains).toList();
        likely = likely.isEmpty() ? own.likely() : likely;
        if (chosen != null && likely.contains(chosen)) {
            return chosen;
        }
        if (likely.size() > 1) {
            String example = file.firstRows.stream()
                    .filter(row -> file.time.stamp(row) != null)
                    .map(file.time::text)
                    .findFirst()
                    .orElse("");
            throw Question.ask(
                    "The dates in " + file.file.quoted() + ", such as " + Names.quoted(example)
                            + ", can be read in more than one way. Which comes first, the day or the month?",
                    likely.stream()
                            .map(order -> new Question.Answer(
                                    order.label() + ": " + own.span(order),
                                    Mapping.of(mapping -> mapping.dateOrder = order)))
                            .toList());
        }
        DateOrder order = likely.get(0);
        if (chosen != null) {
            request.log()
                    .warn("The dates in " + file.file.quoted() + " do not fit the mapping's " + chosen
                            + " order, and are read " + order + ".");
        } else if (usual != null) {
            request.log()
                    .warn("The dates in " + file.file.quoted() + " do not fit the other files' " + usual
                            + " order, and are read " + order + ".");
        } else if (possible.size() > 1 && pooled.possible().size() > 1) {
            request.log()
                    .warn("The dates are read " + order + ", since only then do they follow each other: "
                            + pooled.span(order) + ".");
        }
        return order;
    }
}
