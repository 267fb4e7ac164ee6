/** Power curves, the turbines that Poyraz knows or models, and the Betz limit. */
@NullMarked
package dev.poyraz.science.turbine;

import org.jspecify.annotations.NullMarked;
