package dev.poyraz.siting.climate;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Names;
import dev.poyraz.science.wind.Shear;
import dev.poyraz.science.wind.VaneRecord;
import dev.poyraz.series.Channel;
import dev.poyraz.series.Timing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What records finer than daily say beyond the speed: directions, hours, turbulence, and shear by sector. */
public final class HubDetail {
    private static final double NOTABLE_DEG = 15;

    private final SiteRecords records;
    private final VaneRecord directions;
    private final ClimateChannels channels;
    private final HubWind wind;
    private final int[] rows;
    private final double hubHeightM;
    private final @Nullable Channel vane;

    /** The intensity at a measured height for each record, with the speed there. The arrays are not copied. */
    public static final class Gusts {
        public final double heightM;
        public final double[] speedsMs;
        public final double[] intensities;

        private Gusts(double heightM, double[] speedsMs, double[] intensities) {
            this.heightM = heightM;
            this.speedsMs = speedsMs;
            this.intensities = intensities;
        }
    }

    HubDetail(
            SiteRecords records,
            ClimateChannels channels,
            HubWind wind,
            int[] rows,
            double hubHeightM,
            IntUnaryOperator monthOf) {
        this.records = records;
        this.channels = channels;
        this.wind = wind;
        this.rows = rows;
        this.hubHeightM = hubHeightM;
        long most = channels.vanes().stream().mapToLong(this::present).max().orElse(0);
        vane = nearest(channels.vanes().stream().filter(each -> most > 0 && 2 * present(each) >= most))
                .orElse(null);
        directions = new VaneRecord(
                ofRecords(records, rows, vane),
                Arrays.stream(rows).mapToDouble(wind::speedMs).toArray(),
                monthOf);
    }

    /** The one nearest the hub among those with at least half the values of the fullest. */
    public Optional<Channel> vane() {
        return Optional.ofNullable(vane);
    }

    public VaneRecord directions() {
        return directions;
    }

    /** What changes how far the directions can be trusted. */
    public List<String> directionWarnings() {
        double known = directions.knownShare();
        if (known == 0) {
            return List.of("The data have no usable wind direction, so there are no roses or sectors.");
        }
        List<String> warnings = new ArrayList<>();
        if (directions.shareWithin(40) > 0.95 || (directions.stepDeg() == 0 && directions.shareWithin(2) > 0.2)) {
            warnings.add(
                    "The directions crowd into an implausibly narrow range. The vane may have seized, or may not be in degrees. Check it before you trust any bearing.");
        }
        if (known < 0.95) {
            warnings.add(
                    Digits.percent(1 - known)
                            + " of the records have a wind speed but no direction. They borrow one from records of the same month and speed, which may not be typical.");
        }
        if (directions.stepDeg() > NOTABLE_DEG) {
            warnings.add("The directions come in steps of " + Digits.plain(directions.stepDeg())
                    + "°. Each is spread over its step, so they are only that sharp.");
        }
        channels.vanes().stream().filter(other -> !other.equals(vane)).forEach(other -> {
            double turn = Math.abs(directions.turnTo(ofRecords(other)));
            if (turn > NOTABLE_DEG) {
                warnings.add(Names.quoted(other.signal().name()) + " lies " + Digits.fixed(turn, 0)
                        + "° from the vane that is used, on average. One of them may be misaligned.");
            }
        });
        return warnings;
    }

    public int hourOfDay(int record) {
        return Math.floorMod(second(record), (int) Timing.DAY_SECONDS) / (int) Timing.HOUR_SECONDS;
    }

    public LocalDate date(int record) {
        return LocalDate.ofEpochDay(Math.floorDiv(second(record), Timing.DAY_SECONDS));
    }

    /** The exponent that the measured heights show in some records. */
    public @Nullable Double shearExponent(IntStream someRecords) {
        return wind.fitted(someRecords.map(record -> rows[record]))
                .map(Shear.PowerLaw::exponent)
                .orElse(null);
    }

    /** From the intensity or the speed's spread nearest the hub, over the speed at the same height. */
    public Optional<Gusts> gusts() {
        return nearest(channels.gusts().stream()
                        .filter(channel ->
                                present(channel) > 0 && anemometerOf(channel).isPresent()))
                .map(channel -> {
                    ClimateChannels.Anemometer anemometer =
                            anemometerOf(channel).orElseThrow();
                    double[] speeds = ofRecords(anemometer.channel());
                    double[] values = ofRecords(channel);
                    Arrays.setAll(values, record -> switch (channel.signal().statistic()) {
                        case DEVIATION -> values[record] / speeds[record];
                        case VARIANCE -> Math.sqrt(values[record]) / speeds[record];
                        case MEAN, MINIMUM, MAXIMUM -> values[record];
                    });
                    return new Gusts(anemometer.heightM(), speeds, values);
                });
    }

    private Optional<ClimateChannels.Anemometer> anemometerOf(Channel spread) {
        return channels.anemometers().stream()
                .filter(anemometer -> Objects.equals(
                                anemometer.channel().signal().heightM(),
                                spread.signal().heightM())
                        || (channels.anemometers().size() == 1
                                && spread.signal().heightM() == null))
                .findFirst();
    }

    private Optional<Channel> nearest(Stream<Channel> candidates) {
        return candidates.min(Comparator.comparingDouble(
                channel -> Math.abs(requireNonNullElse(channel.signal().heightM(), 1000.0) - hubHeightM)));
    }

    private long present(Channel channel) {
        return Arrays.stream(records.values(channel)).filter(Double::isFinite).count();
    }

    private double[] ofRecords(Channel channel) {
        return ofRecords(records, rows, channel);
    }

    private static double[] ofRecords(SiteRecords records, int[] rows, @Nullable Channel channel) {
        double[] values = records.values(channel);
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    private long second(int record) {
        return records.series().epochSeconds()[rows[record]];
    }
}
