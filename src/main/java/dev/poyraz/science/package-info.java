/** Formulas and estimators on records and arrays, with no framework and no files. Every loop in them has a bound. */
@NullMarked
package dev.poyraz.science;

import org.jspecify.annotations.NullMarked;
