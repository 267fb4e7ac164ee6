/** The Sharing tab, and read-only links that need no account. */
@NullMarked
package dev.poyraz.share;

import org.jspecify.annotations.NullMarked;
