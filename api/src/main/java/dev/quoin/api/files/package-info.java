/** Files that documents refer to, and data that people paste or drop. */
@Export
@Version("1.0.0")
@NullMarked
package dev.quoin.api.files;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
