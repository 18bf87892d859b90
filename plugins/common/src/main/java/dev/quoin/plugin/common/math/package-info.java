/** Formulas, and LaTeX as MathML. It is apart so that only the bundles that draw formulas get a copy. It uses the API. */
@NullMarked
package dev.quoin.plugin.common.math;

import org.jspecify.annotations.NullMarked;
