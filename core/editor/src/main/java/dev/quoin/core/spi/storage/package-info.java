/** What the host's bundles ask of the store. It uses the API and {@code spi.registry}. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.core.spi.storage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
