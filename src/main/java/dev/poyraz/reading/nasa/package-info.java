/** Reads the files of NASA's POWER service, in all their shapes, and joins them into one series. */
@NullMarked
package dev.poyraz.reading.nasa;

import org.jspecify.annotations.NullMarked;
