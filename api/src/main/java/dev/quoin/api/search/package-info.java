/** Full-text search over documents and drops. */
@Export
@Version("1.0.0")
@NullMarked
package dev.quoin.api.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
