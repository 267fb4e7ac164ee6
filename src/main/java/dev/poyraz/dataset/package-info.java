/** A project's data sets: uploading, reading in the background, and handing them to analyses. */
@NullMarked
package dev.poyraz.dataset;

import org.jspecify.annotations.NullMarked;
