/** From the bytes of a user's file to rows of cells and numbers, whatever program saved it. */
@NullMarked
package dev.poyraz.dataset.read;

import org.jspecify.annotations.NullMarked;
