/** Lets one build run on H2 or PostgreSQL, chosen by the JDBC URL. Quarkus fixes the kind of database at build time, so the driver and the dialect are picked here instead. */
@NullMarked
package dev.poyraz.platform.database;

import org.jspecify.annotations.NullMarked;
