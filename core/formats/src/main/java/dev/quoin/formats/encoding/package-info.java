/** From a file's bytes to its text. It uses no other package of this bundle. */
@NullMarked
package dev.quoin.formats.encoding;

import org.jspecify.annotations.NullMarked;
