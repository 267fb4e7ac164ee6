/** What every feature stands on: the data folder, identifiers, stored JSON, background jobs and refusals. */
@NullMarked
package dev.poyraz.platform;

import org.jspecify.annotations.NullMarked;
