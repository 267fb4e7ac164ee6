/** None */
@NullMarked
package dev.poyraz.science.frontier;

import org.jspecify.annotations.NullMarked;
