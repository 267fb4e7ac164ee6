/** What a time series holds: its sites or turbines, its channels, and their quantities and units. */
@NullMarked
package dev.poyraz.series;

import org.jspecify.annotations.NullMarked;
