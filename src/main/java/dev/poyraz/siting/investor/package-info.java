/** From a site's gross energy to P50, P90 and money, with every assumption named. */
@NullMarked
package dev.poyraz.siting.investor;

import org.jspecify.annotations.NullMarked;
