/** The wind itself at one site and height, from a series or a frequency table: an analysis, and a part of others. */
@NullMarked
package dev.poyraz.analysis.resource;

import org.jspecify.annotations.NullMarked;
