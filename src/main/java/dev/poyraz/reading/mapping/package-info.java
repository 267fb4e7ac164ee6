/** What a user can say about how files are read, what the reader found, and the questions that it asks. */
@NullMarked
package dev.poyraz.reading.mapping;

import org.jspecify.annotations.NullMarked;
