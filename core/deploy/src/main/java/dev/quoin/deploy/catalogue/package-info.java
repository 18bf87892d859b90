/** The bundles that can be installed by name. It reads and resolves them, and installs nothing. */
@NullMarked
package dev.quoin.deploy.catalogue;

import org.jspecify.annotations.NullMarked;
