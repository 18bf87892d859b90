/** Who signed a jar, and whether the host trusts them. It knows nothing of the installer. */
@NullMarked
package dev.quoin.deploy.trust;

import org.jspecify.annotations.NullMarked;
