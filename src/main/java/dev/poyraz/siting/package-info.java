/** What analyses of a place share: the wind at the hub, its resource, losses, money and comparison. */
@NullMarked
package dev.poyraz.siting;

import org.jspecify.annotations.NullMarked;
