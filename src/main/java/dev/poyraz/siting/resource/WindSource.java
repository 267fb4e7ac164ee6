package dev.poyraz.siting.resource;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.DatasetSource;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.platform.Digits;
import dev.poyraz.platform.Refusal;
import dev.poyraz.report.Section;
import dev.poyraz.science.air.StandardAtmosphere;
import dev.poyraz.science.wind.FrequencyTable;
import dev.poyraz.science.wind.Shear;
import dev.poyraz.series.Quantity;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.SeriesDescription;
import dev.poyraz.series.Unit;
import dev.poyraz.siting.climate.ClimateChannels;
import dev.poyraz.siting.climate.HubBasis;
import dev.poyraz.siting.climate.HubClimate;
import dev.poyraz.siting.climate.HubSettings;
import dev.poyraz.siting.climate.HubWarnings;
import dev.poyraz.siting.climate.SiteNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One site of a climate data set, be that a series or a frequency table. */
public record WindSource(DatasetState dataset, int unit) {
    private static final double WIDEST_FINE_SECTOR_DEG = 30;

    /** Why a data set cannot serve, as the end of a sentence that starts with its name. */
    public static Optional<String> lack(DatasetState dataset, boolean needsDirections) {
        SeriesDescription series = dataset.reading().series();
        if (series == null) {
            return Optional.empty();
        }
        if (series.timing().resolution() != Resolution.SUB_DAILY) {
            return Optional.of("holds " + series.timing().kindOfRecords()
                    + ", which hide how speed and direction vary; this needs hourly or finer records");
        }
        return ClimateChannels.lack(series)
                .or(() ->
                        needsDirections && series.means(Quantity.WIND_DIRECTION).isEmpty()
                                ? Optional.of("has no wind direction")
                                : Optional.empty());
    }

    public static WindSource open(
            DatasetSource datasets, @Nullable String datasetId, @Nullable String site, boolean needsDirections) {
        DatasetState dataset = datasets.open("datasetId", datasetId, DatasetKind.CLIMATE);
        lack(dataset, needsDirections).ifPresent(lack -> {
            throw Refusal.invalid("datasetId", "\"" + dataset.name() + "\" " + lack + ".");
        });
        SeriesDescription series = dataset.reading().series();
        return new WindSource(dataset, series == null ? 0 : SiteNames.one("site", site, series));
    }

    /** With the site's, if the data set has several. */
    public String name() {
        SeriesDescription series = dataset.reading().series();
        return series == null || series.units().size() == 1
                ? dataset.name()
                : series.units().get(unit).name() + " in " + dataset.name();
    }

    /** The highest at which a speed is known to hold. */
    public Optional<Double> topHeightM() {
        FrequencyTable table = dataset.reading().frequencies();
        return table != null
                ? Optional.of(table.heightM())
                : dataset.series().description().means(Quantity.WIND_SPEED).stream()
                        .flatMap(channel -> Stream.ofNullable(channel.signal().heightM()))
                        .max(Double::compare);
    }

    /** A table's own, or else twelve. */
    public int usualSectors() {
        FrequencyTable table = dataset.reading().frequencies();
        return table == null ? WindResource.USUAL_SECTORS : table.shares().size();
    }

    /** Refuses settings that do not fit, without loading any records. */
    public void check(HubSettings settings) {
        if (dataset.reading().frequencies() == null) {
            ClimateChannels.of(dataset.name(), dataset.series().description(), settings);
        }
    }

    public SiteWind at(HubSettings settings) {
        FrequencyTable table = dataset.reading().frequencies();
        return table == null ? ofSeries(settings) : ofTable(table, settings);
    }

    private SiteWind ofSeries(HubSettings settings) {
        SeriesDescription description = dataset.series().description();
        ClimateChannels channels = ClimateChannels.of(dataset.name(), description, settings);
        HubClimate climate = HubClimate.of(
                        dataset.series().unit(unit, channels.withDetail()), description, channels, settings)
                .orElseThrow(() -> Refusal.invalid("\"" + dataset.name()
                        + "\" has no usable wind speed: every value is missing, excluded or physically impossible."));
        HubBasis basis = climate.basis();
        List<String> warnings = new ArrayList<>(climate.detail().directionWarnings());
        warnings.addAll(HubWarnings.of(Map.of(climate.site().name(), basis), channels, settings));
        warnings.addAll(dataset.reading().warnings());
        if (description.modelled()) {
            warnings.add(HubWarnings.MODELLED);
        }
        Section method = Section.titled("Method and inputs")
                .with(
                        "Data",
                        dataset.title() + ": " + Digits.counted(basis.records(), "record") + " used; "
                                + description.timing().inWords() + ". " + description.credit())
                .with("Wind speed", HubBasis.windInWords(List.of(basis), settings))
                .with(
                        "Direction",
                        climate.detail()
                                .vane()
                                .map(vane -> vane.signal().name() + ", taken to be clockwise from true north.")
                                .orElse("None."))
                .with(
                        "Annual figures",
                        "Each calendar month is averaged alone, then weighted by its days. A year has 8,766 hours.");
        return new SiteWind(climate.site(), settings.hubHeightM(), climate.samples(), climate, warnings, method);
    }

    private SiteWind ofTable(FrequencyTable table, HubSettings settings) {
        double heightM = settings.hubHeightM();
        double elevationM = requireNonNullElse(settings.elevationM(), 0.0);
        double density = StandardAtmosphere.at(elevationM + heightM).density();
        Optional<Shear> given = settings.givenShear(table.heightM());
        double factor = given.orElse(Shear.ONE_SEVENTH).factor(table.heightM(), heightM);
        List<String> warnings = new ArrayList<>(List.of(
                "A frequency table does not say what seasons it covers, and is taken as a typical year.",
                "It has no temperature or pressure, so the air is the standard atmosphere "
                        + (settings.elevationM() == null
                                ? "at sea level. On high ground that overstates the energy; give the elevation under More options."
                                : "at " + Digits.plain(elevationM) + " m.")));
        if (given.isEmpty() && heightM != table.heightM()) {
            warnings.add(
                    0,
                    "The wind is brought from " + Digits.plain(table.heightM()) + " m to " + Digits.plain(heightM)
                            + " m with an assumed shear exponent of 1/7.");
        }
        if (360.0 / table.shares().size() >= WIDEST_FINE_SECTOR_DEG) {
            warnings.add(
                    "Its sectors are " + Digits.plain(360.0 / table.shares().size())
                            + "° wide, and the wind is spread evenly within each, so directions are only that sharp.");
        }
        warnings.addAll(dataset.reading().warnings());
        Section method = Section.titled("Method and inputs")
                .with("Data", dataset.title() + ": " + dataset.inWords() + ".")
                .with(
                        "Wind speed",
                        "The table's speeds times " + Digits.fixed(factor, 3) + ", for " + Digits.plain(heightM)
                                + " m.");
        return new SiteWind(
                Unit.at(table.latitude(), table.longitude(), null),
                heightM,
                table.samples(factor, density),
                null,
                warnings,
                method);
    }
}
