package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.ColumnMapping;
import dev.poyraz.reading.mapping.ColumnRole;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.Heading;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.text.Row;
import dev.poyraz.reading.vocabulary.Meaning;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Statistic;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of one file, and what has been decided about it so far. */
final class Column {
    private static final Pattern WITH_UNIT = Pattern.compile(".*\\d\\s*(\\D+)");

    final int index;
    final String name;
    final CellKind kind;
    final ColumnMapping chosen;

    /** The name with the header's further rows, in brackets. */
    final String heading;

    /** What follows the number in every cell, as in "5.3 m/s"; usually empty. */
    final String cellUnit;

    ColumnRole role;
    Quantity quantity = Quantity.OTHER;
    Statistic statistic = Statistic.MEAN;
    String signalName;
    int rank;
    int unknownWords;
    boolean bareHeight;

    /** Whether the file counts production as negative. */
    boolean negated;

    /** Whether the file has bearings from −180 to 180. */
    boolean signed;

    /** In a table where each turbine has its own columns; empty for a shared column, and in any other table. */
    String turbine = "";

    @Nullable
    Double heightM;

    @Nullable
    MeasureUnit statedUnit;

    /** Once it has been checked against the values. */
    @Nullable
    MeasureUnit unit;

    private final List<String> details;

    Column(TableShape shape, int index, Mapping mapping) {
        this.index = index;
        name = shape.names().get(index);
        cellUnit = shape.kind(index) == CellKind.TEXT ? unitInCells(shape, index) : "";
        kind = cellUnit.isEmpty() ? shape.kind(index) : CellKind.NUMBER;
        details = Stream.of(
                        List.of(cellUnit), shape.details().get(index), ChannelBlocks.detailsOf(name, shape.preamble()))
                .flatMap(List::stream)
                .filter(detail -> !detail.isEmpty())
                .toList();
        heading = details.stream().map(detail -> " (" + detail + ")").collect(Collectors.joining("", name, ""));
        chosen = mapping.column(name).orElse(new ColumnMapping(name, null, null, null, null, null, null));
        signalName = name;
        boolean numeric =
                kind == CellKind.NUMBER || (kind == CellKind.EMPTY && !name.equals(TableShape.numbered(index)));
        role = requireNonNullElse(
                chosen.role(), numeric || chosen.quantity() != null ? ColumnRole.SIGNAL : ColumnRole.IGNORED);
    }

    private static String unitInCells(TableShape shape, int index) {
        Set<String> endings = shape.sample().stream()
                .limit(200)
                .map(row -> row.cell(index))
                .filter(cell -> CellKind.of(cell) == CellKind.TEXT)
                .map(WITH_UNIT::matcher)
                .map(found -> found.matches() ? found.group(1) : "")
                .collect(Collectors.toSet());
        return endings.size() == 1
                ? endings.stream()
                        .filter(ending -> MeasureUnit.spelled(ending).isPresent())
                        .findFirst()
                        .orElse("")
                : "";
    }

    /** The cell without the unit that all of this column's cells end in. */
    String bare(Row row) {
        String cell = row.cell(index);
        return cell.endsWith(cellUnit)
                ? cell.substring(0, cell.length() - cellUnit.length()).strip()
                : cell;
    }

    /** The cell's number, or NaN. */
    double number(Row row, DecimalMark mark) {
        return cellUnit.isEmpty() ? row.number(index, mark) : mark.parse(bare(row));
    }

    /** Of a cell that gave no number: what is wrong with it, unless it is meant to be empty. */
    Optional<String> fault(Row row) {
        String cell = row.cell(index);
        // A column that starts empty may turn out to be one of remarks.
        return ReadingLog.meansNoValue(cell) || (kind == CellKind.EMPTY && quantity == Quantity.OTHER && isOpen())
                ? Optional.empty()
                : Optional.of(Names.quoted(cell) + " under " + quoted() + " is not a number");
    }

    /** Whether the user has left it to the reader to say what the column is. */
    boolean isOpen() {
        return chosen.role() == null && chosen.quantity() == null;
    }

    boolean isSignal() {
        return role == ColumnRole.SIGNAL;
    }

    boolean isMeanOf(Quantity wanted) {
        return isSignal() && quantity == wanted && statistic == Statistic.MEAN;
    }

    /** Takes the heading's meaning, except where the user has said otherwise. */
    void mean(Meaning meaning) {
        quantity = requireNonNullElse(chosen.quantity(), meaning.quantity());
        statistic = requireNonNullElse(chosen.statistic(), meaning.statistic());
        Double chosenHeight = chosen.heightM();
        heightM = chosenHeight == null ? meaning.heightM() : chosenHeight > 0 ? chosenHeight : null;
        bareHeight = chosenHeight == null && meaning.bareHeight();
        MeasureUnit stored = quantity.unit();
        statedUnit = stored == null
                ? null
                : quantity == meaning.quantity()
                        ? meaning.unit()
                        : Heading.of(heading).unitLike(stored).orElse(null);
        rank = chosen.quantity() == null ? meaning.rank() : -1;
        unknownWords = chosen.quantity() == null ? meaning.unknownWords() : 0;
        if (stored != null) {
            chosen.checkUnitFits(quantity);
        }
    }

    /** What its unit is remembered under, from one file to the next. */
    String key() {
        return signalName + " as " + quantity + " in " + statedUnit;
    }

    void demote() {
        quantity = Quantity.OTHER;
        statedUnit = null;
        unit = null;
    }

    Signal signal() {
        MeasureUnit stored = quantity.unit();
        if (stored != null) {
            return new Signal(signalName, quantity, statistic, heightM, stored.symbol());
        }
        String ownUnit = details.stream()
                .filter(detail -> !Vocabulary.names("statistic", detail))
                .findFirst()
                .orElse("");
        return new Signal(signalName, quantity, statistic, null, Names.fit(ownUnit));
    }

    ColumnMapping account() {
        if (!isSignal()) {
            return ColumnMapping.ofRole(name, role);
        }
        MeasureUnit shown = Stream.of(unit, chosen.unit(), statedUnit)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new ColumnMapping(
                name,
                role,
                quantity,
                statistic,
                heightM,
                quantity == Quantity.OTHER ? null : shown,
                turbine.isEmpty() ? null : turbine);
    }

    String quoted() {
        return Names.quoted(name);
    }
}
