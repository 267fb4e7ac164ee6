/** Reads mast, SCADA and reanalysis tables of any layout: finds the header, decides what each column is, and checks that against the values. */
@NullMarked
package dev.poyraz.reading.table;

import org.jspecify.annotations.NullMarked;
