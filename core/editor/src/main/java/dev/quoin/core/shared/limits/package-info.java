/** Measures that stop a large input in time. They use the API alone. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.core.shared.limits;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
