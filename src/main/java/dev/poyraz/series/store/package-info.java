/** Keeps series as Parquet files, through DuckDB. No text of a user's ever enters its SQL: units and channels go by number. */
@NullMarked
package dev.poyraz.series.store;

import org.jspecify.annotations.NullMarked;
