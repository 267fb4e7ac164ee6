/** The analysis that reports a site's wind resource. */
@NullMarked
package dev.poyraz.analysis.resource;

import org.jspecify.annotations.NullMarked;
