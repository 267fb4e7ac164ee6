/** The wind itself at one site and height, from a series or a frequency table. */
@NullMarked
package dev.poyraz.siting.resource;

import org.jspecify.annotations.NullMarked;
