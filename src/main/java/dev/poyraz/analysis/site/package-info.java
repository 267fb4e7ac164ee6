/** The site assessment: energy and exergy of a turbine at one site or many. */
@NullMarked
package dev.poyraz.analysis.site;

import org.jspecify.annotations.NullMarked;
