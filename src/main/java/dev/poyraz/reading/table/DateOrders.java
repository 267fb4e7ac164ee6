package dev.poyraz.reading.table;

import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.time.DateEvidence;
import dev.poyraz.reading.time.DateOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Decides for each file whether its dates have the day or the month first, or asks. */
final class DateOrders {
    private DateOrders() {}

    /** A file that cannot tell by itself, such as one of a single day, goes with the others of its layout. */
    static void settle(List<TableFile> files, ReadRequest request) {
        Map<List<String>, Map<TableFile, DateEvidence>> byLayout = new LinkedHashMap<>();
        for (TableFile file : files) {
            if (file.firstYear == null
                    && file.firstRows.stream().map(file.time::stamp).anyMatch(stamp -> stamp != null && stamp.open())) {
                byLayout.computeIfAbsent(
                                file.columns.stream().map(column -> column.name).toList(), any -> new LinkedHashMap<>())
                        .put(file, evidence(file));
            }
        }
        for (Map<TableFile, DateEvidence> layout : byLayout.values()) {
            DateEvidence pooled = new DateEvidence();
            layout.values().forEach(pooled::addAll);
            layout.forEach((file, own) -> file.order = choose(file, own, pooled, request));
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

    private static DateOrder choose(TableFile file, DateEvidence own, DateEvidence pooled, ReadRequest request) {
        DateOrder chosen = request.mapping().dateOrder();
        List<DateOrder> possible = own.possible();
        if (chosen != null && possible.contains(chosen) && !request.reused()) {
            return chosen;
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
        } else if (possible.size() > 1 && pooled.possible().size() > 1) {
            request.log()
                    .warn("The dates are read " + order + ", since only then do they follow each other: "
                            + pooled.span(order) + ".");
        }
        return order;
    }
}
