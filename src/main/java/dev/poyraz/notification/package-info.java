/** Tells people of findings and failures, in the application and by e-mail. */
@NullMarked
package dev.poyraz.notification;

import org.jspecify.annotations.NullMarked;
