/** The wind at a site: its growth with height, its spread about a mean, and averages over a typical year. */
@NullMarked
package dev.poyraz.science.wind;

import org.jspecify.annotations.NullMarked;
