/** Projects, and who may open them. */
@NullMarked
package dev.poyraz.project;

import org.jspecify.annotations.NullMarked;
