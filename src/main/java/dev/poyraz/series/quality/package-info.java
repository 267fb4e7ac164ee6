/** Finds the values that analyses should leave out, and sums up a series' quality. Stored values are never changed. */
@NullMarked
package dev.poyraz.series.quality;

import org.jspecify.annotations.NullMarked;
