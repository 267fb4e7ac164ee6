/** Which way a pair of vertical-axis turbines should face. */
@NullMarked
package dev.poyraz.analysis.orientation;

import org.jspecify.annotations.NullMarked;
