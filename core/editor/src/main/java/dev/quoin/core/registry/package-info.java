@NullMarked
package dev.quoin.core.registry;

import org.jspecify.annotations.NullMarked;
