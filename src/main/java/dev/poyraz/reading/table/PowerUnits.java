package dev.poyraz.reading.table;

import static java.util.Objects.requireNonNull;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Judges the unit of power columns. One file may be of a calm day, so each is judged by all the files that have it. */
final class PowerUnits {
    private static final double LARGEST_TURBINE_KW = 30_000;

    /** A column that peaks below this may be a large turbine in MW as well as a small one in kW. */
    private static final double LARGEST_TURBINE_MW = 25;

    private static final int ENOUGH_VALUES = 50;

    private final Map<String, Double> tops = new HashMap<>();
    private final ReadingLog log;

    PowerUnits(List<FileRecords> files, ReadingLog log) {
        this.log = log;
        for (FileRecords records : files) {
            for (Column column : records.file.signals()) {
                double[] values = column.isMeanOf(Quantity.POWER) ? records.sample.measured(column) : new double[0];
                if (values.length > 0) {
                    survey(column, values);
                }
            }
        }
    }

    /** A standing turbine also draws power, but a steady and small one. */
    private void survey(Column column, double[] values) {
        double lowest = ValueSample.percentile(values, 0.01);
        double top = ValueSample.percentile(values, 0.99);
        column.negated = values.length >= ENOUGH_VALUES
                && lowest < -100
                && -lowest > 10 * top
                && ValueSample.percentile(values, 0.75) > 0.7 * lowest
                && ValueSample.percentile(values, 0.1) < 0.3 * lowest
                && (column.statedUnit != MeasureUnit.WATT || lowest < -LARGEST_TURBINE_KW * 5);
        if (column.negated) {
            log.warn(column.quoted() + " counts production as negative, so its sign is turned.");
        }
        tops.merge(key(column), column.negated ? -lowest : top, Math::max);
    }

    MeasureUnit unit(Evidence power, SourceFile file) {
        double top = requireNonNull(tops.get(key(power.column)));
        MeasureUnit usual = usualUnit(power, top);
        double own = power.at(0.99);
        boolean runs =
                power.values.length >= ENOUGH_VALUES && power.at(0.5) > own / 20 && power.at(0.9) > 1.5 * power.at(0.1);
        if (!runs || own <= 0 || top < 400 * own || top > 5000 * own || usual == MeasureUnit.MEGAWATT) {
            return usual;
        }
        MeasureUnit larger = usual == MeasureUnit.WATT ? MeasureUnit.KILOWATT : MeasureUnit.MEGAWATT;
        String finding = power.column.quoted() + " reaches " + Digits.significant(own) + " in " + file.quoted()
                + " but " + Digits.significant(top) + " elsewhere";
        log.warn(finding
                + (power.stated == null
                        ? ", so it is taken as " + larger + " there."
                        : ". If it is in " + larger + " there, correct that file's heading."));
        return power.stated == null ? larger : usual;
    }

    private MeasureUnit usualUnit(Evidence power, double top) {
        String reaches = "reaches " + Digits.significant(top);
        MeasureUnit stated = power.stated;
        if (stated == null && top > 0 && top < LARGEST_TURBINE_MW) {
            throw power.question(
                    "states no unit and " + reaches + ", which may be a large turbine in MW or a small one in kW",
                    List.of(MeasureUnit.MEGAWATT, MeasureUnit.KILOWATT));
        }
        if (stated == null) {
            return top > LARGEST_TURBINE_KW ? MeasureUnit.WATT : MeasureUnit.KILOWATT;
        }
        if (stated.toStored(top) > LARGEST_TURBINE_KW) {
            throw power.question(
                    reaches + ", more than any turbine makes in " + stated + ", the unit that is stated",
                    MeasureUnit.KILOWATT.alike());
        }
        if (top > 0 && stated.toStored(top) < LARGEST_TURBINE_MW && power.column.chosen.unit() == null) {
            log.warn(Names.quoted(power.column.signalName) + " reaches only " + Digits.significant(stated.toStored(top))
                    + " kW. If the turbine is not that small, correct the unit in the mapping.");
        }
        return stated;
    }

    private static String key(Column column) {
        return column.signalName + " in " + column.statedUnit;
    }
}
