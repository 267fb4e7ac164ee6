package dev.poyraz.run;

import org.jspecify.annotations.Nullable;

/**
 * A run to queue.
 *
 * @param accountId whose turn it takes in the queue
 * @param name null to let the analysis give one
 * @param windowDays how far back from its last record, or from the end of the parameters' period, a series is used; null for all
 */
public record RunOrder<P>(
        String projectId,
        String accountId,
        Analysis<P> analysis,
        P parameters,
        @Nullable String name,
        @Nullable Integer windowDays) {}
