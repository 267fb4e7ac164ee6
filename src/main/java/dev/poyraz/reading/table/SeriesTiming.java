package dev.poyraz.reading.table;

import dev.poyraz.platform.Refusal;
import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.mapping.StampPosition;
import dev.poyraz.series.Resolution;
import dev.poyraz.series.Timing;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The length of a series' records, and the clock of their stored times. */
record SeriesTiming(Resolution resolution, long stepSeconds, String clock) {
    private static final long SHORTEST_MONTH_SECONDS = 28 * Timing.DAY_SECONDS;

    /** A day at which the clocks change has 23 hours. */
    private static final long SHORTEST_DAY_SECONDS = 23 * Timing.HOUR_SECONDS;

    /** Finds each file's step, and moves its times to the start of their interval. */
    static SeriesTiming settle(List<FileRecords> files, ReadRequest request) {
        Map<FileRecords, Long> steps = new LinkedHashMap<>();
        files.forEach(records -> steps.put(records, records.groups.get(0).part().usualStep()));
        steps.values().removeIf(step -> step == 0);
        FileRecords longest = Collections.max(
                steps.isEmpty() ? files : steps.keySet(), Comparator.comparingLong(records -> records.rows));
        long usual = steps.getOrDefault(
                longest,
                files.stream().allMatch(records -> records.first % Timing.DAY_SECONDS == 0) ? Timing.DAY_SECONDS : 600);
        SeriesTiming timing = of(usual);
        for (FileRecords records : files) {
            // A few scattered rows say nothing about the length of their records.
            SeriesTiming own = records.rows < 6 ? timing : of(steps.getOrDefault(records, usual));
            String difference = records.file.file.quoted() + " has " + own.inWords() + " and "
                    + longest.file.file.quoted() + " " + timing.inWords();
            if (own.resolution != timing.resolution) {
                throw Refusal.invalid(
                        "The files cannot be joined: " + difference + ". Upload them as separate data sets.");
            }
            if (own.stepSeconds != timing.stepSeconds) {
                request.log()
                        .warn(difference
                                + ". Analyses count every record alike, so bring the files to one step first.");
            }
            records.groups.forEach(group -> group.part().retime(time -> own.start(time, records)));
        }
        if (timing.resolution != Resolution.SUB_DAILY) {
            return new SeriesTiming(timing.resolution, timing.stepSeconds, "dates as written");
        }
        warnOfClocks(files, request);
        return timing;
    }

    private static SeriesTiming of(long step) {
        if (step >= SHORTEST_MONTH_SECONDS) {
            return new SeriesTiming(Resolution.MONTHLY, Timing.MONTH_SECONDS, "UTC");
        }
        return step >= SHORTEST_DAY_SECONDS
                ? new SeriesTiming(
                        Resolution.DAILY, Math.round((double) step / Timing.DAY_SECONDS) * Timing.DAY_SECONDS, "UTC")
                : new SeriesTiming(Resolution.SUB_DAILY, step, "UTC");
    }

    /** Days and months go by the local calendar: midnight in Istanbul is the day before in UTC. */
    private long start(long time, FileRecords records) {
        StampPosition stamp = records.file.stamp;
        if (resolution == Resolution.SUB_DAILY) {
            return time - stamp.secondsAfterStart(stepSeconds);
        }
        long summerSlack = records.wallOffset == 0 && records.file.zone == null ? 0 : Timing.HOUR_SECONDS;
        long day = Math.floorDiv(time + records.wallOffset + summerSlack, Timing.DAY_SECONDS);
        if (resolution == Resolution.DAILY) {
            return day * Timing.DAY_SECONDS - (stamp == StampPosition.END ? stepSeconds : 0);
        }
        return LocalDate.ofEpochDay(stamp == StampPosition.END ? day - 1 : day)
                        .withDayOfMonth(1)
                        .toEpochDay()
                * Timing.DAY_SECONDS;
    }

    private String inWords() {
        return new Timing(resolution, stepSeconds, Instant.EPOCH, Instant.EPOCH, clock).kindOfRecords();
    }

    private static void warnOfClocks(List<FileRecords> files, ReadRequest request) {
        if (files.stream().anyMatch(records -> records.hasTimesWithoutZone)) {
            request.log()
                    .warn(
                            "Times that state no zone are taken as UTC. If they are local, set the time zone in the mapping.");
        }
        if (request.mapping().timeZone() == null
                && files.stream().anyMatch(records -> records.file.preamble.mayHideSummerTime())) {
            request.log()
                    .warn(
                            "The header's time zone is taken as a fixed offset. If the clocks changed for summer, name the region in the mapping.");
        }
        if (request.mapping().stamp() != null) {
            return;
        }
        if (files.stream().anyMatch(records -> records.file.stamp != StampPosition.START)) {
            request.log()
                    .warn(
                            "Where a file says that its times mark the middle or end of each interval, they are moved to its start.");
        }
        if (files.stream()
                .anyMatch(records -> records.file.stamp == StampPosition.START
                        && (records.hasMidnightAsEnd || records.file.preamble.says("campbell")))) {
            request.log()
                    .warn(
                            "The times are kept as stamped, but probably mark the end of each interval, as Campbell loggers and hours up to 24:00 do. If so, say it in the mapping.");
        }
    }
}
