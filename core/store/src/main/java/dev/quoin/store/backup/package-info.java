/** Copies the tables to a file and back. It uses {@code database}, {@code search}, {@code cluster} and {@code documents}. */
@NullMarked
package dev.quoin.store.backup;

import org.jspecify.annotations.NullMarked;
