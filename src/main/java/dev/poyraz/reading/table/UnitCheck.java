package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Statistic;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles each column's unit from its heading and its values, and asks where those disagree or leave it open. */
final class UnitCheck {
    private static final int ENOUGH_VALUES = 100;
    private static final Set<Quantity> WORTH_SAYING =
            Set.of(Quantity.POWER, Quantity.WIND_SPEED, Quantity.AIR_TEMPERATURE);
    private static final List<MeasureUnit> SPEEDS = List.of(
            MeasureUnit.METRES_PER_SECOND,
            MeasureUnit.KILOMETRES_PER_HOUR,
            MeasureUnit.KNOTS,
            MeasureUnit.MILES_PER_HOUR);

    private final ReadRequest request;
    private final Map<MeasureUnit, Set<String>> assumed = new EnumMap<>(MeasureUnit.class);
    private final PowerUnits powers;

    UnitCheck(List<FileRecords> files, ReadRequest request) {
        this.powers = new PowerUnits(files, request.log());
        this.request = request;
    }

    void settle(FileRecords records) {
        List<Column> known = records.file.signals().stream()
                .filter(column -> column.quantity != Quantity.OTHER)
                .toList();
        known.stream()
                .filter(column -> column.statistic == Statistic.MEAN)
                .forEach(column -> settleMean(column, known, records));
        known.stream()
                .filter(column -> column.statistic != Statistic.MEAN)
                .forEach(column -> followMean(column, known));
    }

    void warnOfAssumptions() {
        List<String> each = assumed.entrySet().stream()
                .map(entry -> entry.getKey() + " for " + Digits.listed(List.copyOf(entry.getValue()), 3))
                .toList();
        if (!each.isEmpty()) {
            request.log()
                    .warn("Where the files state no unit, it is taken from the values: " + String.join("; ", each)
                            + ".");
        }
    }

    private void settleMean(Column column, List<Column> known, FileRecords records) {
        MeasureUnit stored = requireNonNull(column.quantity.unit());
        MeasureUnit stated = column.chosen.unit() != null ? column.chosen.unit() : column.statedUnit;
        double[] values = records.sample.measured(column);
        if (values.length == 0 && column.quantity == Quantity.AIR_PRESSURE) {
            values = Arrays.stream(records.sample.of(column))
                    .filter(value -> value > 0)
                    .sorted()
                    .toArray();
        }
        if (values.length == 0 || (column.chosen.unit() != null && !request.reused())) {
            column.unit = requireNonNullElse(stated, stored);
            return;
        }
        Evidence evidence = new Evidence(
                column,
                stated,
                values,
                known.stream()
                        .filter(other -> other.signalName.equals(column.signalName))
                        .toList());
        Optional<String> strange = Vocabulary.strangeUnit(column.heading);
        if (stated == null
                && strange.isPresent()
                && (column.quantity == Quantity.WIND_SPEED || column.quantity == Quantity.POWER)) {
            throw evidence.question(
                    "is in " + Names.quoted(strange.get()) + ", a unit that is not known", stored.alike());
        }
        column.unit = switch (column.quantity) {
            case POWER -> powers.unit(evidence, records.file.file);
            case WIND_SPEED -> ofWindSpeed(evidence, known, records.sample);
            case AIR_PRESSURE -> ofPressure(evidence);
            case WIND_DIRECTION -> ofDirection(evidence);
            case TURBULENCE_INTENSITY -> evidence.at(0.5) > 1 ? MeasureUnit.PERCENT : MeasureUnit.FRACTION;
            default ->
                stored == MeasureUnit.CELSIUS ? ofTemperature(evidence, known) : requireNonNullElse(stated, stored);
        };
        if (column.unit == null) {
            column.demote();
        } else if (stated == null && (column.unit != stored || WORTH_SAYING.contains(column.quantity))) {
            assumed.computeIfAbsent(column.unit, any -> new LinkedHashSet<>()).add(Names.quoted(column.signalName));
        }
    }

    /** Extremes and spreads are in the unit of their mean, unless they say otherwise. */
    private static void followMean(Column column, List<Column> known) {
        Optional<MeasureUnit> ofMean = known.stream()
                .filter(mean -> mean.isMeanOf(column.quantity) && mean.turbine.equals(column.turbine))
                .filter(mean -> column.statedUnit == null || column.statedUnit == mean.statedUnit)
                .flatMap(mean -> Stream.ofNullable(mean.unit))
                .findFirst();
        column.unit = Stream.of(column.chosen.unit(), ofMean.orElse(null), column.statedUnit, column.quantity.unit())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Turbines reach half their power at 7 to 11 m/s, which gives away knots that would pass for a windy site. */
    private static MeasureUnit ofWindSpeed(Evidence speed, List<Column> known, ValueSample sample) {
        MeasureUnit unit = requireNonNullElse(speed.stated, MeasureUnit.METRES_PER_SECOND);
        double typical = unit.toStored(speed.at(0.5));
        boolean enough = speed.values.length >= ENOUGH_VALUES;
        if (typical > (!enough ? 30 : speed.stated == null ? 14 : 18) && typical < 300) {
            throw speed.question(
                    "is typically " + Digits.significant(speed.at(0.5)) + ", which is too windy for " + unit, SPEEDS);
        }
        Optional<Column> power = known.stream()
                .filter(column -> column.isMeanOf(Quantity.POWER) && column.turbine.equals(speed.column.turbine))
                .findFirst();
        if (power.isPresent() && sample.measured(power.get()).length >= ENOUGH_VALUES) {
            double top = ValueSample.percentile(sample.measured(power.get()), 0.99);
            double[] powers = sample.of(power.get());
            double[] speeds = sample.of(speed.column);
            double[] atHalf = IntStream.range(0, powers.length)
                    .filter(row ->
                            powers[row] > 0.4 * top && powers[row] < 0.6 * top && speeds[row] > 0 && speeds[row] < 99)
                    .mapToDouble(row -> speeds[row])
                    .sorted()
                    .toArray();
            if (atHalf.length >= 10 && unit.toStored(ValueSample.percentile(atHalf, 0.1)) > 12.5) {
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
            request.log()
                    .warn(pressure.column.quoted() + " is near " + Digits.significant(pressure.at(0.5))
                            + ", which is no air pressure in any unit. It is kept by name only.");
        }
        return fitting.isEmpty() ? null : fitting.get(0);
    }

    private static MeasureUnit ofTemperature(Evidence temperature, List<Column> known) {
        boolean air = temperature.column.quantity == Quantity.AIR_TEMPERATURE;
        boolean kelvin = temperature.at(0.5) > 200 && temperature.fits(MeasureUnit.KELVIN);
        boolean hot = air
                && !kelvin
                && (temperature.at(0.5) > 42 || temperature.at(0.9) > 55)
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
        if (air && !kelvin && !hot && (imperial || temperature.at(0.5) > 36) && temperature.at(0.5) <= 42) {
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
        boolean enough = direction.values.length >= ENOUGH_VALUES;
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
            request.log()
                    .warn(
                            direction.column.quoted()
                                    + " stays near zero on both sides, so it seems to be relative to the nacelle. It is kept by name only.");
            return null;
        }
        return requireNonNullElse(direction.stated, MeasureUnit.DEGREES);
    }
}
