/** From gross energy to exceedance levels, and from those to money. */
@NullMarked
package dev.poyraz.science.finance;

import org.jspecify.annotations.NullMarked;
