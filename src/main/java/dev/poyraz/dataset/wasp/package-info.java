/** Reads and writes WAsP's frequency tables. */
@NullMarked
package dev.poyraz.dataset.wasp;

import org.jspecify.annotations.NullMarked;
