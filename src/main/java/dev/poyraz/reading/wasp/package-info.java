/** Reads and writes WAsP's frequency tables. */
@NullMarked
package dev.poyraz.reading.wasp;

import org.jspecify.annotations.NullMarked;
