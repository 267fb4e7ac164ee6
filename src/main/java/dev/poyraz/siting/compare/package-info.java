/** Sites side by side, from one assessment or several: map, ranking, and what tells them apart. */
@NullMarked
package dev.poyraz.siting.compare;

import org.jspecify.annotations.NullMarked;
