/** The example project, on synthetic data. Each analysis adds its own part. */
@NullMarked
package dev.poyraz.example;

import org.jspecify.annotations.NullMarked;
