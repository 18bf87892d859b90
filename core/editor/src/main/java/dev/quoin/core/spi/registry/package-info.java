/** What the host's bundles ask of the registry beyond its public face. It uses the API alone. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.core.spi.registry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
