/** Fetches NASA POWER for points or a box, and queues the assessment of what it got. */
@NullMarked
package dev.poyraz.analysis.fetch;

import org.jspecify.annotations.NullMarked;
