package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges a column's unit from its heading and from values that cover all kinds of weather, and asks where those disagree or leave it open. */
final class UnitJudgement {
    static final List<MeasureUnit> SPEEDS = List.of(
            MeasureUnit.METRES_PER_SECOND,
            MeasureUnit.KILOMETRES_PER_HOUR,
            MeasureUnit.KNOTS,
            MeasureUnit.MILES_PER_HOUR);

    /** No turbine needs more for half its power. */
    static final double HALF_POWER_MS = 12.5;

    /** The highest median of a site whose unit is stated. */
    static final double WINDIEST_MS = 18;

    /** The highest median of air anywhere. */
    static final double HOTTEST_C = 42;

    private final PowerUnits powers;
    private final ReadingLog log;

    UnitJudgement(PowerUnits powers, ReadingLog log) {
        this.powers = powers;
        this.log = log;
    }

    /** Null if the column is not what its heading suggests. {@code known} are all columns of known quantities beside it. */
    @Nullable
    MeasureUnit of(Evidence evidence, List<Column> known, ValueSample sample) {
        Column column = evidence.column;
        MeasureUnit stored = requireNonNull(column.quantity.unit());
        Optional<String> strange = Vocabulary.strangeUnit(column.heading);
        if (evidence.stated == null
                && strange.isPresent()
                && (column.quantity == Quantity.WIND_SPEED || column.quantity == Quantity.POWER)) {
            throw evidence.question(
                    "is in " + Names.quoted(strange.get()) + ", a unit that is not known", stored.alike());
        }
        return switch (column.quantity) {
            case POWER -> powers.usualUnit(evidence);
            case WIND_SPEED -> ofWindSpeed(evidence, evidence.stated, known, sample);
            case AIR_PRESSURE -> ofPressure(evidence);
            case WIND_DIRECTION -> ofDirection(evidence);
            case TURBULENCE_INTENSITY -> evidence.at(0.5) > 1 ? MeasureUnit.PERCENT : MeasureUnit.FRACTION;
            default ->
                stored == MeasureUnit.CELSIUS
                        ? ofTemperature(evidence, known)
                        : requireNonNullElse(evidence.stated, stored);
        };
    }

    /** Turbines reach half their power at 7 to 11 m/s, which gives away knots that would pass for a windy site. */
    static MeasureUnit ofWindSpeed(
            Evidence speed, @Nullable MeasureUnit stated, List<Column> known, ValueSample sample) {
        MeasureUnit unit = requireNonNullElse(stated, MeasureUnit.METRES_PER_SECOND);
        double typical = unit.toStored(speed.at(0.5));
        boolean enough = speed.isEnough();
        if (typical > (!enough ? 30 : stated == null ? 14 : WINDIEST_MS) && typical < 300) {
            throw speed.question(
                    "is typically " + Digits.significant(speed.at(0.5)) + ", which is too windy for " + unit, SPEEDS);
        }
        Optional<Column> power = PowerUnits.beside(speed.column, Quantity.POWER, known);
        if (power.isPresent() && sample.measured(power.get()).length >= Evidence.ENOUGH_VALUES) {
            double top = ValueSample.percentile(sample.measured(power.get()), 0.99);
            double[] powers = sample.of(power.get());
            double[] speeds = sample.of(speed.column);
            double[] atHalf = IntStream.range(0, powers.length)
                    .filter(row ->
                            powers[row] > 0.4 * top && powers[row] < 0.6 * top && speeds[row] > 0 && speeds[row] < 99)
                    .mapToDouble(row -> speeds[row])
                    .sorted()
                    .toArray();
            if (atHalf.length >= 10 && unit.toStored(ValueSample.percentile(atHalf, 0.1)) > HALF_POWER_MS) {
                throw speed.question(
                        "is about " + Digits.significant(ValueSample.percentile(atHalf, 0.5))
                                + " at half power, which is too much for " + unit,
                        SPEEDS);
            }
        }
        return unit;
    }

    private @Nullable MeasureUnit ofPressure(Evidence pressure) {
        List<MeasureUnit> fitting =
                MeasureUnit.PASCAL.alike().stream().filter(pressure::fits).toList();
        if (pressure.stated != null && (fitting.isEmpty() || fitting.contains(pressure.stated))) {
            return pressure.stated;
        }
        if (pressure.stated != null) {
            throw pressure.contradiction(fitting.get(0), pressure.stated);
        }
        if (fitting.isEmpty()) {
            log.warn(pressure.column.quoted() + " is near " + Digits.significant(pressure.at(0.5))
                    + ", which is no air pressure in any unit. It is kept by name only.");
        }
        return fitting.isEmpty() ? null : fitting.get(0);
    }

    private static MeasureUnit ofTemperature(Evidence temperature, List<Column> known) {
        boolean air = temperature.column.quantity == Quantity.AIR_TEMPERATURE;
        boolean kelvin = temperature.at(0.5) > 200 && temperature.fits(MeasureUnit.KELVIN);
        boolean hot = air
                && !kelvin
                && (temperature.at(0.5) > HOTTEST_C || temperature.at(0.9) > 55)
                && temperature.fits(MeasureUnit.FAHRENHEIT);
        MeasureUnit stated = temperature.stated;
        if (stated != null) {
            MeasureUnit looks = kelvin ? MeasureUnit.KELVIN : hot ? MeasureUnit.FAHRENHEIT : MeasureUnit.CELSIUS;
            if (looks != stated && temperature.fits(looks) && (kelvin || stated != MeasureUnit.FAHRENHEIT)) {
                throw temperature.contradiction(looks, stated);
            }
            return stated;
        }
        boolean imperial = known.stream()
                .anyMatch(other -> other.statedUnit == MeasureUnit.MILES_PER_HOUR
                        || other.statedUnit == MeasureUnit.INCHES_OF_MERCURY);
        if (air && !kelvin && !hot && (imperial || temperature.at(0.5) > 36) && temperature.at(0.5) <= HOTTEST_C) {
            throw temperature.question(
                    "states no unit and is near " + Digits.significant(temperature.at(0.5))
                            + ", which may be °C, or a cold spell in °F",
                    List.of(MeasureUnit.CELSIUS, MeasureUnit.FAHRENHEIT));
        }
        boolean airInFahrenheit = !air
                && known.stream()
                        .anyMatch(other ->
                                other.quantity == Quantity.AIR_TEMPERATURE && other.unit == MeasureUnit.FAHRENHEIT);
        return kelvin ? MeasureUnit.KELVIN : hot || airInFahrenheit ? MeasureUnit.FAHRENHEIT : MeasureUnit.CELSIUS;
    }

    private @Nullable MeasureUnit ofDirection(Evidence direction) {
        boolean enough = direction.isEnough();
        if (direction.stated != MeasureUnit.RADIANS
                && enough
                && direction.at(1) <= 2 * Math.PI + 0.01
                && direction.at(0) >= -Math.PI - 0.01
                && direction.at(1) - direction.at(0) > 1) {
            throw direction.question(
                    "never passes " + Digits.significant(direction.at(1)) + ", so it may be in radians",
                    MeasureUnit.DEGREES.alike());
        }
        if (direction.stated != MeasureUnit.RADIANS
                && direction.column.isOpen()
                && enough
                && direction.at(0.2) < 0
                && direction.at(0.1) > -30
                && direction.at(0.9) < 30) {
            log.warn(
                    direction.column.quoted()
                            + " stays near zero on both sides, so it seems to be relative to the nacelle. It is kept by name only.");
            return null;
        }
        return requireNonNullElse(direction.stated, MeasureUnit.DEGREES);
    }
}
