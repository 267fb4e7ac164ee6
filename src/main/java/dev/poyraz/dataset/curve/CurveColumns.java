package dev.poyraz.dataset.curve;

import dev.poyraz.dataset.read.Heading;
import dev.poyraz.dataset.read.Row;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.dataset.series.MeasureUnit;
import dev.poyraz.report.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which columns of a table hold the wind speed, the power and, if any, the thrust coefficient. */
record CurveColumns(List<Heading> headings, int speed, int power, int thrust) {
    private static final Set<String> SPEED =
            Set.of("speed", "windspeed", "wind", "ws", "v", "u", "velocity", "hiz", "hizi", "ruzgar");
    private static final Set<String> POWER = Set.of("power", "p", "output", "kw", "w", "mw", "guc", "gucu");
    private static final Set<String> THRUST = Set.of("ct", "thrust", "itki");
    private static final Set<String> NOT_SPEED = Set.of("rotor", "generator", "tip", "rpm", "direction", "no");
    private static final Set<String> NOT_POWER = Set.of(
            "cp",
            "coefficient",
            "coeff",
            "katsayisi",
            "factor",
            "std",
            "sound",
            "reactive",
            "aero",
            "aerodynamic",
            "mechanical");
    private static final Pattern STANDARD_DENSITY = Pattern.compile("1[.,]225");

    static CurveColumns of(SourceFile file, List<Heading> headings) {
        List<Integer> powers = matching(headings, heading -> heading.hasAny(POWER) && !heading.hasAny(NOT_POWER));
        List<Integer> speeds = matching(
                headings,
                heading -> !heading.hasAny(NOT_SPEED)
                        && (heading.hasAny(SPEED)
                                || heading.unitLike(MeasureUnit.METRES_PER_SECOND)
                                        .isPresent()));
        if (speeds.size() > 1) {
            speeds.removeAll(powers);
        }
        powers.removeAll(speeds);
        if (powers.size() > 1) {
            powers.removeIf(column ->
                    !STANDARD_DENSITY.matcher(headings.get(column).text()).find());
        }
        if (speeds.size() != 1 || powers.size() != 1) {
            List<String> names =
                    headings.stream().map(heading -> Row.quoted(heading.text())).toList();
            throw file.refusal(
                    "needs one column of wind speed and one of power at standard density, but its columns are "
                            + Digits.listed(names, 8)
                            + ". Head the two \"Wind speed (m/s)\" and \"Power (kW)\", and remove rivals.");
        }
        List<Integer> thrusts =
                matching(headings, heading -> heading.hasAny(THRUST) && !heading.hasAny(Set.of("kn", "n", "mn")));
        return new CurveColumns(headings, speeds.get(0), powers.get(0), thrusts.size() == 1 ? thrusts.get(0) : -1);
    }

    private static List<Integer> matching(List<Heading> headings, Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(column -> test.test(headings.get(column)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
