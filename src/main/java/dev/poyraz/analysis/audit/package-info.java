/** None */
@NullMarked
package dev.poyraz.analysis.audit;

import org.jspecify.annotations.NullMarked;
