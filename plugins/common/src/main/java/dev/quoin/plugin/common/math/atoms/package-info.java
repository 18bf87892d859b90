/** Characters as MathML, and the space between them. It uses {@code source}, and knows no command that takes arguments. */
@NullMarked
package dev.quoin.plugin.common.math.atoms;

import org.jspecify.annotations.NullMarked;
