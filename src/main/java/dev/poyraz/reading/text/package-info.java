/** From the bytes of a user's file to rows of cells and numbers, whatever program saved it. */
@NullMarked
package dev.poyraz.reading.text;

import org.jspecify.annotations.NullMarked;
