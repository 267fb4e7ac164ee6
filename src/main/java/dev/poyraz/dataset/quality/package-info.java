/** Finds the values that analyses should leave out, and sums up a series' quality. Stored values are never changed. */
@NullMarked
package dev.poyraz.dataset.quality;

import org.jspecify.annotations.NullMarked;
