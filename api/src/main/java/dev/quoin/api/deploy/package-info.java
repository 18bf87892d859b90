/** Installing, updating and removing bundles in a running host. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.api.deploy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
