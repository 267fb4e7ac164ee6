/** Multilayer perceptrons with one output, and three ways to train them. */
@NullMarked
package dev.poyraz.science.neural;

import org.jspecify.annotations.NullMarked;
