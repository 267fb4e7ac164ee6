package dev.poyraz.reading.curve;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.reading.mapping.ColumnMapping;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.reading.mapping.Question;
import dev.poyraz.reading.text.Heading;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.reading.vocabulary.Vocabulary;
import dev.poyraz.series.MeasureUnit;
import dev.poyraz.series.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which columns of a table hold the wind speed, the power and, if any, the thrust coefficient. -1 is none. */
record CurveColumns(List<Heading> headings, int speed, int power, int thrust, List<Integer> rivalPowers) {
    private static final Pattern STANDARD_DENSITY = Pattern.compile("1[.,]225");

    static CurveColumns of(List<Heading> headings, Mapping mapping) {
        List<Integer> speeds = holding(
                Quantity.WIND_SPEED,
                headings,
                mapping,
                heading -> isCurve("speed", heading)
                        || (heading.unitLike(MeasureUnit.METRES_PER_SECOND).isPresent()
                                && !Vocabulary.names("curve-not-speed", heading.text())));
        List<Integer> powers = holding(Quantity.POWER, headings, mapping, heading -> isCurve("power", heading));
        if (speeds.size() > 1) {
            speeds.removeAll(powers);
        }
        powers.removeAll(speeds);
        List<Integer> standard = powers.stream()
                .filter(column ->
                        STANDARD_DENSITY.matcher(headings.get(column).text()).find())
                .toList();
        List<Integer> thrusts = IntStream.range(0, headings.size())
                .filter(column -> isCurve("thrust", headings.get(column))
                        && mapping.column(headings.get(column).text())
                                .map(ColumnMapping::role)
                                .isEmpty())
                .boxed()
                .toList();
        return new CurveColumns(
                headings, only(speeds), only(standard.size() == 1 ? standard : powers), only(thrusts), powers);
    }

    void requireBoth(SourceFile file) {
        if (speed >= 0 && power >= 0) {
            return;
        }
        if (speed >= 0 && rivalPowers.size() > 1) {
            throw Question.ask(
                    "Several columns of " + file.quoted()
                            + " hold a power. Which is the one at standard air density, 1.225 kg/m³?",
                    rivalPowers.stream()
                            .limit(20)
                            .map(column -> headings.get(column).text())
                            .map(name -> new Question.Answer(
                                    name,
                                    Mapping.of(mapping ->
                                            mapping.columns = List.of(ColumnMapping.ofQuantity(name, Quantity.POWER)))))
                            .toList());
        }
        throw Question.ask(
                file.quoted() + " needs one column of wind speed and one of power, but its columns are "
                        + Digits.listed(
                                headings.stream()
                                        .map(heading -> Names.quoted(heading.text()))
                                        .toList(),
                                8) + ". Say in the mapping which they are.",
                List.of());
    }

    private static boolean isCurve(String what, Heading heading) {
        return Vocabulary.names("curve-" + what, heading.text())
                && !Vocabulary.names("curve-not-" + what, heading.text());
    }

    /** Those that the user has named, or else those of the rest that look like it. */
    private static List<Integer> holding(
            Quantity quantity, List<Heading> headings, Mapping mapping, Predicate<Heading> looksLikeIt) {
        List<Integer> named = new ArrayList<>();
        List<Integer> guessed = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            Optional<ColumnMapping> chosen = mapping.column(headings.get(column).text())
                    .filter(each -> each.role() != null || each.quantity() != null);
            if (chosen.isPresent() ? chosen.get().quantity() == quantity : looksLikeIt.test(headings.get(column))) {
                (chosen.isPresent() ? named : guessed).add(column);
            }
        }
        return named.isEmpty() ? guessed : named;
    }

    private static int only(List<Integer> columns) {
        return columns.size() == 1 ? columns.get(0) : -1;
    }
}
