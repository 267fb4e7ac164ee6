/** Brings a climate series to a turbine's hub, and says what had to be assumed. Shared by the analyses that start from climate data. */
@NullMarked
package dev.poyraz.siting.climate;

import org.jspecify.annotations.NullMarked;
