/** What extension developers write: plugins, marks, themes and extensions. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.api.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
