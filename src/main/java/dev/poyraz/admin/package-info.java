/** What admins see of the whole server: queue, schedules, failures, storage and settings. */
@NullMarked
package dev.poyraz.admin;

import org.jspecify.annotations.NullMarked;
