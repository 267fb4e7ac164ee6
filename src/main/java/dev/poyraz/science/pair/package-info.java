/** A pair of vertical-axis turbines: its gain by wind direction, and its energy at every bearing. */
@NullMarked
package dev.poyraz.science.pair;

import org.jspecify.annotations.NullMarked;
