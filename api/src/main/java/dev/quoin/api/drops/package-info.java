/** Drops, which are cards of content, with their types and tags. */
@Export
@Version("1.0.0")
@NullMarked
package dev.quoin.api.drops;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
