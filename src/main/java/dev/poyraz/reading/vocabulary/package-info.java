/** Tells from a column's heading what it holds. The words and rules are data, in {@code vocabulary.txt}. */
@NullMarked
package dev.poyraz.reading.vocabulary;

import org.jspecify.annotations.NullMarked;
