/** Contracts among the host's own bundles. Plugins and embedding programs must not use them: any release may change them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.quoin.core.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
