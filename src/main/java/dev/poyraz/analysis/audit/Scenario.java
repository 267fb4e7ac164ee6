package dev.poyraz.analysis.audit;

import dev.poyraz.series.Channel;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Statistic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A set of inputs that mean power is explained by.
 *
 * @param lacking the signals that it needs and the data set does not have
 */
record Scenario(int number, String title, List<Channel> inputs, List<String> lacking) {
    private record Need(Quantity quantity, Statistic statistic) {}

    /** The four of the published study. */
    static List<Scenario> published(SeriesDescription description) {
        Need wind = mean(Quantity.WIND_SPEED);
        Need generator = mean(Quantity.GENERATOR_SPEED);
        Need rotor = mean(Quantity.ROTOR_SPEED);
        return List.of(
                of(description, 1, "Generator and rotor speed", generator, rotor),
                of(
                        description,
                        2,
                        "Temperatures",
                        mean(Quantity.GENERATOR_BEARING_TEMPERATURE),
                        mean(Quantity.HYDRAULIC_OIL_TEMPERATURE),
                        mean(Quantity.NACELLE_TEMPERATURE),
                        mean(Quantity.GRID_CONNECTION_TEMPERATURE),
                        mean(Quantity.CONTROLLER_TEMPERATURE),
                        mean(Quantity.SPINNER_TEMPERATURE)),
                of(
                        description,
                        3,
                        "Wind",
                        wind,
                        new Need(Quantity.WIND_SPEED, Statistic.MAXIMUM),
                        new Need(Quantity.WIND_SPEED, Statistic.MINIMUM),
                        mean(Quantity.WIND_DIRECTION)),
                of(description, 4, "Generator, rotor and wind speed", generator, rotor, wind));
    }

    /** The fullest channel of a kind. */
    private static Optional<Channel> channel(SeriesDescription description, Quantity quantity, Statistic statistic) {
        return description.channels().stream()
                .filter(channel -> channel.signal().quantity() == quantity
                        && channel.signal().statistic() == statistic
                        && channel.count() > 0)
                .max(Comparator.comparingLong(Channel::count));
    }

    private static Need mean(Quantity quantity) {
        return new Need(quantity, Statistic.MEAN);
    }

    private static Scenario of(SeriesDescription description, int number, String title, Need... needs) {
        List<Channel> inputs = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Need need : needs) {
            channel(description, need.quantity, need.statistic)
                    .ifPresentOrElse(
                            inputs::add,
                            () -> lacking.add((need.statistic == Statistic.MEAN ? "" : need.statistic + " ")
                                    + need.quantity.label().toLowerCase(Locale.ROOT)));
        }
        return new Scenario(number, title, inputs, lacking);
    }
}
