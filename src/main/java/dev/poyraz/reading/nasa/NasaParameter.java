package dev.poyraz.reading.nasa;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.ColumnMapping;
import dev.poyraz.reading.mapping.ColumnRole;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Signal;
import dev.poyraz.series.Statistic;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one of POWER's parameter codes means.
 *
 * @param sourceUnit null for a parameter that is kept as it is
 * @param assumed whether that unit is only the service's metric default
 */
record NasaParameter(Signal signal, @Nullable MeasureUnit sourceUnit, boolean assumed, boolean ignored) {
    private static final Pattern CODE = Pattern.compile("(WS|WD|T|U|V)(\\d{1,3})M(?:_(MIN|MAX))?|PS|TS|WSC");

    static boolean isKnown(String code) {
        return CODE.matcher(code).matches();
    }

    static NasaParameter of(SourceFile file, String code, @Nullable String statedUnit, Mapping mapping) {
        String name = Names.fit(code);
        ColumnMapping chosen = mapping.column(name).orElse(ColumnMapping.ofRole(name, ColumnRole.SIGNAL));
        boolean ignored = chosen.role() == ColumnRole.IGNORED;
        Matcher parts = CODE.matcher(code);
        boolean known = parts.matches();
        Quantity quantity = requireNonNullElse(
                chosen.quantity(), known ? quantity(requireNonNullElse(parts.group(1), code)) : Quantity.OTHER);
        MeasureUnit stored = quantity.unit();
        if (stored == null) {
            return new NasaParameter(
                    new Signal(name, quantity, Statistic.MEAN, null, Names.fit(requireNonNullElse(statedUnit, ""))),
                    null,
                    false,
                    ignored);
        }
        chosen.checkUnitFits(quantity);
        Statistic coded = !known || parts.group(3) == null
                ? Statistic.MEAN
                : parts.group(3).equals("MIN") ? Statistic.MINIMUM : Statistic.MAXIMUM;
        // WSC is for a height that the user asked the service for, and that the file does not state.
        double heightM = requireNonNullElse(
                chosen.heightM(), known && parts.group(2) != null ? Double.parseDouble(parts.group(2)) : 0);
        Signal signal = new Signal(
                name,
                quantity,
                requireNonNullElse(chosen.statistic(), coded),
                heightM > 0 ? heightM : null,
                stored.symbol());
        if (chosen.unit() != null || statedUnit == null) {
            MeasureUnit usual = quantity == Quantity.AIR_PRESSURE ? MeasureUnit.KILOPASCAL : stored;
            return new NasaParameter(signal, requireNonNullElse(chosen.unit(), usual), chosen.unit() == null, ignored);
        }
        MeasureUnit source = MeasureUnit.spelled(statedUnit)
                .filter(unit -> unit.stored() == stored)
                .orElseThrow(() -> Question.ofUnit(
                        file.quoted() + " gives " + code + " in " + Names.quoted(statedUnit)
                                + ", a unit that is not known.",
                        List.of(name),
                        stored.alike()));
        return new NasaParameter(signal, source, false, ignored);
    }

    private static Quantity quantity(String letters) {
        return switch (letters) {
            case "WS", "WSC" -> Quantity.WIND_SPEED;
            case "WD" -> Quantity.WIND_DIRECTION;
            case "U" -> Quantity.EASTWARD_WIND;
            case "V" -> Quantity.NORTHWARD_WIND;
            case "T" -> Quantity.AIR_TEMPERATURE;
            case "TS" -> Quantity.SURFACE_TEMPERATURE;
            default -> Quantity.AIR_PRESSURE;
        };
    }

    double toStored(double value) {
        return sourceUnit == null ? value : signal.statistic().toStored(sourceUnit, value);
    }

    ColumnMapping account() {
        return ignored
                ? ColumnMapping.ofRole(signal.name(), ColumnRole.IGNORED)
                : new ColumnMapping(
                        signal.name(),
                        ColumnRole.SIGNAL,
                        signal.quantity(),
                        signal.statistic(),
                        signal.heightM(),
                        sourceUnit,
                        null);
    }
}
