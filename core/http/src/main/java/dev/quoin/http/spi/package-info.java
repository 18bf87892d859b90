/**
 * How the host's own bundles add routes. It uses no other package of this bundle. Plugins must not use it: any release
 * may change it.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.quoin.http.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
