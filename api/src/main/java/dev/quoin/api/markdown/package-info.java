/** Markdown as plugins see it: commonmark-java's nodes, and those that Quoin's dialect adds. */
@Export
@Version("1.0.0")
@NullMarked
package dev.quoin.api.markdown;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
