package dev.poyraz.reading.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The least and the greatest value in training, which scale to -1 and 1. */
public record Span(double least, double most) {
    public static Span of(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return new Span(all.getMin(), all.getMax());
    }

    /** A value that never changed tells nothing, and scales to 0. */
    public double scaled(double value) {
        return most > least ? (value - least) / halfWidth() - 1 : 0;
    }

    public double real(double scaled) {
        return least + (scaled + 1) * halfWidth();
    }

    public double halfWidth() {
        return (most - least) / 2;
    }

    public boolean holds(double value) {
        return value >= least && value <= most;
    }
}
