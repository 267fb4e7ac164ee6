/** Recurring runs, what they find from one to the next, and the inbox folders that feed them. */
@NullMarked
package dev.poyraz.schedule;

import org.jspecify.annotations.NullMarked;
