/** Neural surrogates: training and judging one, and using it afterwards. */
@NullMarked
package dev.poyraz.analysis.surrogate;

import org.jspecify.annotations.NullMarked;
