/** Reads LaTeX's tokens, lengths and colours. It knows nothing of MathML. */
@NullMarked
package dev.quoin.plugin.common.math.source;

import org.jspecify.annotations.NullMarked;
