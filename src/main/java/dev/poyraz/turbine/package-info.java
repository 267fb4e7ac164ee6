/** The turbine that a user picks: from the library, modelled from its size, or with an uploaded curve. */
@NullMarked
package dev.poyraz.turbine;

import org.jspecify.annotations.NullMarked;
