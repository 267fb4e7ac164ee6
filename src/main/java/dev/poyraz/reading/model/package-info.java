/** A trained network with all that is needed to use it, and its file. */
@NullMarked
package dev.poyraz.reading.model;

import org.jspecify.annotations.NullMarked;
