/** Air as a dry ideal gas: its density, its change with height, and the standard atmosphere. */
@NullMarked
package dev.poyraz.science.air;

import org.jspecify.annotations.NullMarked;
