/** Work on content that the editor, the formats and the drops share. It may use {@code spi.registry} and {@code shared.json}. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.core.shared.content;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
