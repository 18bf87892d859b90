@NullMarked
package dev.quoin.plugin.carousel;

import org.jspecify.annotations.NullMarked;
