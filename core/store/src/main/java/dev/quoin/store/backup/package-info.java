/** Copies the tables to a file and back. It uses {@code database}, {@code search} and {@code cluster}. */
@NullMarked
package dev.quoin.store.backup;

import org.jspecify.annotations.NullMarked;
