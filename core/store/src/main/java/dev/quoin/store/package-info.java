@NullMarked
package dev.quoin.store;

import org.jspecify.annotations.NullMarked;
