package dev.poyraz.reading.table;

import dev.poyraz.platform.Digits;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.series.MeasureUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A column's sampled values in order, for judging its unit. */
final class Evidence {
    /** Fewer say little about how they are spread. */
    static final int ENOUGH_VALUES = 100;

    final Column column;
    final @Nullable MeasureUnit stated;
    final double[] values;

    /** The columns of the same signal in a wide table, which one answer settles together. */
    private final List<Column> alike;

    Evidence(Column column, @Nullable MeasureUnit stated, double[] values, List<Column> alike) {
        this.column = column;
        this.stated = stated;
        this.values = values;
        this.alike = alike;
    }

    /** Empty for a column without values. */
    static Optional<Evidence> of(Column column, List<Column> known, ValueSample sample) {
        double[] values = sample.evidence(column);
        return values.length == 0
                ? Optional.empty()
                : Optional.of(new Evidence(
                        column,
                        column.chosen.unit() != null ? column.chosen.unit() : column.statedUnit,
                        values,
                        known.stream()
                                .filter(other -> other.signalName.equals(column.signalName))
                                .toList()));
    }

    boolean isEnough() {
        return values.length >= ENOUGH_VALUES;
    }

    /** The value below which this share of them lies. */
    double at(double share) {
        return ValueSample.percentile(values, share);
    }

    boolean fits(MeasureUnit unit) {
        return column.quantity.isPossible(unit.toStored(at(0.5)));
    }

    Question.Open contradiction(MeasureUnit looks, MeasureUnit says) {
        String source = column.chosen.unit() == null ? "its header" : "the earlier mapping";
        return question(
                "is near " + Digits.significant(at(0.5)) + ", which looks like " + looks + ", but " + source + " says "
                        + says,
                List.of(looks, says));
    }

    Question.Open question(String finding, List<MeasureUnit> units) {
        return Question.ofUnit(
                "Column " + column.quoted() + " " + finding + ".",
                alike.stream().map(each -> each.name).toList(),
                units);
    }
}
