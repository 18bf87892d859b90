/** The editor: blocks, elements, text, input, history and events. */
@Export
@Version("1.1.0")
@NullMarked
package dev.quoin.api.editor;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
