/** Tells from a column's heading what it holds. The words and rules are data, in {@code vocabulary.txt}. */
@NullMarked
package dev.poyraz.dataset.vocabulary;

import org.jspecify.annotations.NullMarked;
