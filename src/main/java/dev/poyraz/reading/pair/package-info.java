/** Reads a turbine pair's gain by direction. */
@NullMarked
package dev.poyraz.reading.pair;

import org.jspecify.annotations.NullMarked;
