/** Drops and their tags. It uses {@code database}, {@code search}, {@code files} and {@code documents}. */
@NullMarked
package dev.quoin.store.drops;

import org.jspecify.annotations.NullMarked;
