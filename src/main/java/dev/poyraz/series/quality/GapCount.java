package dev.poyraz.series.quality;

import com.fasterxml.jackson.annotation.JsonAutoDetect;

/** Counts the steps from one record to the next that are over half as long again as the usual one. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
final class GapCount {
    private long count;
    private long missingRecords;
    private long longestSeconds;

    void step(long seconds, long usualSeconds) {
        if (2 * seconds > 3 * usualSeconds) {
            count++;
            missingRecords += Math.round((double) seconds / usualSeconds) - 1;
            longestSeconds = Math.max(longestSeconds, seconds - usualSeconds);
        }
    }

    void add(GapCount other) {
        count += other.count;
        missingRecords += other.missingRecords;
        longestSeconds = Math.max(longestSeconds, other.longestSeconds);
    }

    Quality.Gaps gaps() {
        return new Quality.Gaps(count, missingRecords, longestSeconds);
    }
}
