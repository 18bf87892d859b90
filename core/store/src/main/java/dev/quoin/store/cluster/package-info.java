/**
 * What nodes share besides content: tokens, the wanted set of bundles, and how much their types are used. Of the store,
 * it uses {@code database} alone.
 */
@NullMarked
package dev.quoin.store.cluster;

import org.jspecify.annotations.NullMarked;
