/** JSON text, and the model as JSON. It uses the API and {@code shared.limits}. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.core.shared.json;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
