@NullMarked
package dev.quoin.mark.strike;

import org.jspecify.annotations.NullMarked;
