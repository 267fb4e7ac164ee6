/** Reads and draws a turbine pair's gain by direction. */
@NullMarked
package dev.poyraz.dataset.pair;

import org.jspecify.annotations.NullMarked;
