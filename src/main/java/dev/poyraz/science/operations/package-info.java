/** None */
@NullMarked
package dev.poyraz.science.operations;

import org.jspecify.annotations.NullMarked;
