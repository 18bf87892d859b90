/** Finds the operations that turn one form of a block into another. It may use {@code shared.content}. */
@NullMarked
package dev.quoin.core.diff;

import org.jspecify.annotations.NullMarked;
