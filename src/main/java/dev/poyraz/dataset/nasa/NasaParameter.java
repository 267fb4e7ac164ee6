package dev.poyraz.dataset.nasa;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.read.Row;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.dataset.series.MeasureUnit;
import dev.poyraz.dataset.series.Quantity;
import dev.poyraz.dataset.series.Signal;
import dev.poyraz.dataset.series.Statistic;
import dev.poyraz.platform.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one of POWER's parameter codes means.
 *
 * @param sourceUnit null for a parameter that is kept as it is
 */
record NasaParameter(Signal signal, @Nullable MeasureUnit sourceUnit) {
    private static final Pattern CODE = Pattern.compile("(WS|WD|T)(\\d{1,3})M(?:_(MIN|MAX))?|PS|TS|WSC");

    /** Without a stated unit, the service's metric default is assumed. */
    static NasaParameter of(SourceFile file, String code, @Nullable String statedUnit) {
        Matcher parts = CODE.matcher(code);
        if (!parts.matches()) {
            return new NasaParameter(
                    new Signal(
                            Names.fit(code),
                            Quantity.OTHER,
                            Statistic.MEAN,
                            null,
                            Names.fit(requireNonNullElse(statedUnit, ""))),
                    null);
        }
        Quantity quantity = switch (requireNonNullElse(parts.group(1), code)) {
            case "WS", "WSC" -> Quantity.WIND_SPEED;
            case "WD" -> Quantity.WIND_DIRECTION;
            case "T" -> Quantity.AIR_TEMPERATURE;
            case "TS" -> Quantity.SURFACE_TEMPERATURE;
            default -> Quantity.AIR_PRESSURE;
        };
        Statistic statistic = parts.group(3) == null
                ? Statistic.MEAN
                : parts.group(3).equals("MIN") ? Statistic.MINIMUM : Statistic.MAXIMUM;
        // WSC is for a height that the user asked the service for, and that the file does not state.
        Double heightM = parts.group(2) == null ? null : Double.valueOf(parts.group(2));
        MeasureUnit stored = requireNonNull(quantity.unit());
        MeasureUnit usual = quantity == Quantity.AIR_PRESSURE ? MeasureUnit.KILOPASCAL : stored;
        MeasureUnit source = statedUnit == null
                ? usual
                : MeasureUnit.spelled(statedUnit)
                        .filter(unit -> unit.stored() == stored)
                        .orElseThrow(() -> file.refusal("gives " + code + " in " + Row.quoted(statedUnit)
                                + ", a unit that is not known. Download it again in metric units."));
        return new NasaParameter(new Signal(code, quantity, statistic, heightM, stored.symbol()), source);
    }

    double toStored(double value) {
        return sourceUnit == null ? value : sourceUnit.toStored(value);
    }
}
