/** A whole project as one file, which any server can import, whatever its database. */
@NullMarked
package dev.poyraz.archive;

import org.jspecify.annotations.NullMarked;
