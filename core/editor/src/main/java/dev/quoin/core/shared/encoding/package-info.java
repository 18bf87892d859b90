/** Text in an encoding that someone has named. It uses the API alone. Plugins must not use it: any release may change it. */
@Export
@Version("1.0.0")
@NullMarked
package dev.quoin.core.shared.encoding;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
