@NullMarked
package dev.quoin.core.container;

import org.jspecify.annotations.NullMarked;
