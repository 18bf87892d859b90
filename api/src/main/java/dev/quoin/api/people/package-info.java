/** The people who can be mentioned. */
@Export
@Version("1.0.0")
@NullMarked
package dev.quoin.api.people;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
