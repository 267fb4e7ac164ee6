/** Reads the power curves that users upload. */
@NullMarked
package dev.poyraz.dataset.curve;

import org.jspecify.annotations.NullMarked;
