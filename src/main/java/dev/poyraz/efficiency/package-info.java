/** What analyses that fit a stochastic frontier share in their results and reports. */
@NullMarked
package dev.poyraz.efficiency;

import org.jspecify.annotations.NullMarked;
