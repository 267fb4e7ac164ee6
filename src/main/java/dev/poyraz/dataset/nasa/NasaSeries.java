package dev.poyraz.dataset.nasa;

import static java.util.Objects.requireNonNullElse;

import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.read.SourceFile;
import dev.poyraz.dataset.series.Channel;
import dev.poyraz.dataset.series.Quantity;
import dev.poyraz.dataset.series.Resolution;
import dev.poyraz.dataset.series.SeriesDescription;
import dev.poyraz.dataset.series.Signal;
import dev.poyraz.dataset.series.Timing;
import dev.poyraz.dataset.series.Unit;
import dev.poyraz.dataset.store.SeriesWriter;
import dev.poyraz.dataset.store.StoredSeries;
import dev.poyraz.platform.Refusal;
import dev.poyraz.report.Digits;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Joins the records of any number of POWER files into one series, and refuses files that do not belong together. */
final class NasaSeries {
    private static final String CREDIT = "NASA Langley Research Center, POWER project (CC BY 4.0)";
    private static final Unit UNLOCATED = Unit.named("Unnamed site");
    private static final int MOST_PARAMETERS = 200;
    private static final int MOST_SITES = 20_000;

    private final SeriesWriter writer;
    private final ReadingLog log;
    private final Map<String, Integer> siteNumbers = new HashMap<>();
    private final List<Unit> sites = new ArrayList<>();
    private final Map<Resolution, SourceFile> resolutions = new EnumMap<>(Resolution.class);
    private final Map<String, SourceFile> timeStandards = new TreeMap<>();
    private final Set<SourceFile> unlocatedFiles = new HashSet<>();
    private final Set<Signal> signals = new HashSet<>();
    private final Set<Signal> assumedUnits = new HashSet<>();
    private final Set<String> credits = new LinkedHashSet<>();
    private final Map<SourceFile, Span> spans = new LinkedHashMap<>();

    /** Where a file's header says that it ends, and where its records do. */
    private static final class Span {
        private @Nullable LocalDate promisedEnd;
        private long lastSecond = Long.MIN_VALUE;
    }

    /** Takes the values of some parameters, as the file has them, for one site and time. */
    interface Records {
        void add(int site, long epochSecond, double... values);
    }

    NasaSeries(SeriesWriter writer, ReadingLog log) {
        this.writer = writer;
        this.log = log;
    }

    /** The number of a site; a null place stands for a file that does not say where it is from. */
    int site(SourceFile file, @Nullable Unit place) {
        if (place == null) {
            unlocatedFiles.add(file);
        }
        Unit site = requireNonNullElse(place, UNLOCATED);
        return siteNumbers.computeIfAbsent(site.name(), name -> {
            if (sites.size() == MOST_SITES) {
                throw file.refusal("has more than " + Digits.counted(MOST_SITES, "site") + ". Split the region.");
            }
            sites.add(site);
            return sites.size() - 1;
        });
    }

    Records records(SourceFile file, NasaHeader header, Resolution resolution, List<String> codes) {
        resolutions.putIfAbsent(resolution, file);
        credits.add(header.author().isEmpty() ? CREDIT : header.author());
        if (!header.timeStandard().isEmpty()) {
            timeStandards.putIfAbsent(header.timeStandard(), file);
        }
        List<NasaParameter> parameters = new ArrayList<>();
        for (String code : codes) {
            NasaParameter parameter =
                    NasaParameter.of(file, code, header.units().get(code));
            parameters.add(parameter);
            signals.add(parameter.signal());
            if (parameter.sourceUnit() != null && !header.units().containsKey(code)) {
                assumedUnits.add(parameter.signal());
            }
        }
        if (signals.size() > MOST_PARAMETERS) {
            throw file.refusal("has more than " + MOST_PARAMETERS + " parameters, which no POWER file has.");
        }
        SeriesWriter.Part part =
                writer.part(parameters.stream().map(NasaParameter::signal).toList());
        Span span = spans.computeIfAbsent(file, any -> new Span());
        span.promisedEnd = header.end();
        return (site, epochSecond, values) -> {
            Arrays.setAll(
                    values,
                    i -> header.isFill(values[i])
                            ? Double.NaN
                            : parameters.get(i).toStored(values[i]));
            part.add(site, epochSecond, values);
            span.lastSecond = Math.max(span.lastSecond, epochSecond);
        };
    }

    boolean hasRecordsOf(SourceFile file) {
        return spans.containsKey(file) && spans.get(file).lastSecond != Long.MIN_VALUE;
    }

    StoredSeries finish() {
        Resolution resolution = resolution();
        SeriesWriter.Written written = writer.finish();
        Timing timing =
                new Timing(resolution, stepSeconds(resolution), written.first(), written.last(), clock(resolution));
        SeriesWriter.Conflict conflict = written.firstConflict();
        if (conflict != null) {
            throw Refusal.invalid(
                    "%s has two values for %s at %s: %s and %s. Records of different places or downloads cannot be joined; upload them as separate data sets."
                            .formatted(
                                    conflict.signal().name(),
                                    timing.date(conflict.time()),
                                    sites.get(conflict.unit()).name(),
                                    Digits.plain(conflict.least()),
                                    Digits.plain(conflict.most())));
        }
        if (written.channels().stream().allMatch(channel -> channel.count() == 0)) {
            throw Refusal.invalid(
                    "Every value is NASA's mark for missing data. Download a period that the archive covers.");
        }
        written.channels().forEach(this::checkUnit);
        warnOfMissingHeaders();
        spans.forEach((file, span) -> warnIfCut(file, span, timing));
        return new StoredSeries(
                written.file(),
                new SeriesDescription(
                        written.rows(),
                        timing,
                        sites,
                        written.channels(),
                        String.join("; ", credits),
                        credits.contains(CREDIT)));
    }

    private Resolution resolution() {
        if (resolutions.size() > 1) {
            List<String> each = resolutions.entrySet().stream()
                    .map(entry -> "\"" + entry.getValue().name() + "\" is "
                            + (entry.getKey() == Resolution.SUB_DAILY ? "hourly" : entry.getKey()))
                    .toList();
            throw Refusal.invalid(
                    "The files cannot be joined: " + Digits.listed(each, 4) + ". Upload them as separate data sets.");
        }
        return resolutions.keySet().iterator().next();
    }

    private static long stepSeconds(Resolution resolution) {
        return switch (resolution) {
            case SUB_DAILY -> Timing.HOUR_SECONDS;
            case DAILY -> Timing.DAY_SECONDS;
            case MONTHLY, CLIMATOLOGY -> Timing.MONTH_SECONDS;
        };
    }

    /** A few hours' shift is nothing to a daily or monthly mean, but it would pair the wrong hours. */
    private String clock(Resolution resolution) {
        if (timeStandards.size() > 1 && resolution == Resolution.SUB_DAILY) {
            List<String> each = timeStandards.entrySet().stream()
                    .map(entry -> "\"" + entry.getValue().name() + "\" is in " + entry.getKey())
                    .toList();
            throw Refusal.invalid("The hours do not line up: " + Digits.listed(each, 2)
                    + ". Download all files in one time standard.");
        }
        if (timeStandards.size() != 1) {
            return "as stamped";
        }
        return timeStandards.containsKey("UTC") ? "UTC" : "local solar time";
    }

    /** The service's imperial files give wind in mph, which only their temperatures betray once the header is gone. */
    private void checkUnit(Channel channel) {
        Signal signal = channel.signal();
        if (channel.mean() == null || channel.most() == null) {
            return;
        }
        boolean tooHot = signal.isMeanOf(Quantity.AIR_TEMPERATURE)
                && (channel.mean() > 40 || channel.most() > 60)
                && channel.most() < 140;
        if (tooHot && assumedUnits.contains(signal)) {
            throw Refusal.invalid(
                    signal.name() + " reaches " + Digits.plain(channel.most())
                            + ", which looks like °F, and there is no header to say so. The wind may then be in mph. Upload the file with its header.");
        }
    }

    private void warnOfMissingHeaders() {
        if (!assumedUnits.isEmpty()) {
            log.warn("NASA's header is missing, so its metric units are assumed: m/s, °C and kPa.");
        }
        if (unlocatedFiles.size() > 1) {
            log.warn(unlocatedFiles.size()
                    + " files do not say where they are from. They are taken to be from one site.");
        }
        if (!unlocatedFiles.isEmpty() && sites.size() > 1) {
            log.warn("Records that do not say where they are from are kept apart, as \"" + UNLOCATED.name() + "\".");
        }
    }

    private void warnIfCut(SourceFile file, Span span, Timing timing) {
        if (span.promisedEnd == null || !timing.dated()) {
            return;
        }
        Instant promised = span.promisedEnd.atStartOfDay().toInstant(ZoneOffset.UTC);
        long slack = timing.resolution() == Resolution.MONTHLY ? 31 * Timing.DAY_SECONDS : 0;
        if (span.lastSecond + slack < promised.getEpochSecond()) {
            log.warn("\"%s\" ends at %s, but its header says %s. The file may have been cut short."
                    .formatted(
                            file.name(), timing.date(Instant.ofEpochSecond(span.lastSecond)), timing.date(promised)));
        }
    }
}
