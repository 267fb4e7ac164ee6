/** Reads the power curves that users upload. */
@NullMarked
package dev.poyraz.reading.curve;

import org.jspecify.annotations.NullMarked;
