/** Where the wind's exergy goes in a turbine: the second-law balance, and the method of Mengi and Metlek as published. */
@NullMarked
package dev.poyraz.science.exergy;

import org.jspecify.annotations.NullMarked;
