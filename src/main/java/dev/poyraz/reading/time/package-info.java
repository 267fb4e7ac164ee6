/** Reads time stamps in the forms that people write, and turns local ones into UTC. */
@NullMarked
package dev.poyraz.reading.time;

import org.jspecify.annotations.NullMarked;
