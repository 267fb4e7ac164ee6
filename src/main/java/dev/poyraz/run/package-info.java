/** Runs of analyses: their queue, states, progress, recovery and stored results. Analyses are known only as {@link dev.poyraz.run.Analysis}. */
@NullMarked
package dev.poyraz.run;

import org.jspecify.annotations.NullMarked;
