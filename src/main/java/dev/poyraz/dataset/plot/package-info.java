/** Charts of one site or turbine, for looking at a series before trusting it. */
@NullMarked
package dev.poyraz.dataset.plot;

import org.jspecify.annotations.NullMarked;
