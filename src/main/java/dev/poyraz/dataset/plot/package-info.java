/** Charts of a data set, for looking at it before trusting it. */
@NullMarked
package dev.poyraz.dataset.plot;

import org.jspecify.annotations.NullMarked;
