/** Stochastic frontiers and data envelopment analysis, with the solvers that they need. */
@NullMarked
package dev.poyraz.science.frontier;

import org.jspecify.annotations.NullMarked;
