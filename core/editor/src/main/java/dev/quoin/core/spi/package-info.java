/** Contracts among the host's own bundles, which any release may change. They use the API alone. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.core.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
