/** The full-text index, and queries on it. Of the store, it uses {@code database} alone. */
@NullMarked
package dev.quoin.store.search;

import org.jspecify.annotations.NullMarked;
