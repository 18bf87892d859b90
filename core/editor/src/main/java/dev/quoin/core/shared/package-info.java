/** Helpers that the host's own bundles share, which any release may change. They use {@code shared.json}. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.core.shared;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
