/** Keeps a series up to date as its files come and go, at the cost of those files alone. It needs no database. */
@NullMarked
package dev.poyraz.dataset.feed;

import org.jspecify.annotations.NullMarked;
