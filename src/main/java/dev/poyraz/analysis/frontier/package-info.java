/** None */
@NullMarked
package dev.poyraz.analysis.frontier;

import org.jspecify.annotations.NullMarked;
