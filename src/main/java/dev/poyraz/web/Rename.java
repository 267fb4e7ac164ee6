package dev.poyraz.web;

import dev.poyraz.platform.Names;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of a request that names or renames something. */
public record Rename(
        @Schema(required = true, maxLength = Names.LONGEST) @Nullable
        String name) {}
