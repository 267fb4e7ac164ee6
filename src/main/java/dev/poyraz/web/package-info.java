/** What all pages and API routes share: forms, redirects, downloads, error replies and headers. */
@NullMarked
package dev.poyraz.web;

import org.jspecify.annotations.NullMarked;
